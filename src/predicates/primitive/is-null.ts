import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * `null`.
 *
 * @example
 * isNull(null); // => true
 * isNull(undefined); // => false
 */
export const isNull: Guard<null> = /* @__PURE__ */ leaf((value) => value === null, 'null');

export const assertIsNull: Assertion<null> = /* @__PURE__ */ assertionOf(isNull);

export const areNull: ArrayGuard<null> = /* @__PURE__ */ arrayForm(isNull);
