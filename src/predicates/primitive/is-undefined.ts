import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * `undefined`.
 *
 * @example
 * isUndefined(undefined); // => true
 * isUndefined(null); // => false
 */
export const isUndefined: Guard<undefined> = /* @__PURE__ */ leaf(
  (value) => value === undefined,
  'undefined',
);

export const assertIsUndefined: Assertion<undefined> = /* @__PURE__ */ assertionOf(isUndefined);

export const areUndefined: ArrayGuard<undefined> = /* @__PURE__ */ arrayForm(isUndefined);
