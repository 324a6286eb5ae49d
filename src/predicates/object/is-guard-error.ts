import type { ArrayGuard, Guard } from '../../core/guard.js';
import type { Assertion } from '../../core/assertion.js';
import type { GuardError } from '../../core/guard-error.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isError } from './is-error.js';

/**
 * A `GuardError`, also one from another copy of this package, which `instanceof` would miss.
 *
 * @example
 * isGuardError(new GuardError([], 'No such user')); // => true
 * isGuardError(new TypeError()); // => false
 */
export const isGuardError: Guard<GuardError> = /* @__PURE__ */ leaf(
  (value) =>
    isError(value) &&
    value.name === 'GuardError' &&
    'issues' in value &&
    Array.isArray(value.issues),
  'GuardError',
);

export const assertIsGuardError: Assertion<GuardError> = /* @__PURE__ */ assertionOf(isGuardError);

export const areGuardErrors: ArrayGuard<GuardError> = /* @__PURE__ */ arrayForm(isGuardError);
