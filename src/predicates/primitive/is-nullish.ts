import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * `null` or `undefined`.
 *
 * @example
 * isNullish(null); // => true
 * isNullish(0); // => false
 */
export const isNullish: Guard<null | undefined> = /* @__PURE__ */ leaf(
  (value) => value === null || value === undefined,
  'null or undefined',
);

export const assertIsNullish: Assertion<null | undefined> = /* @__PURE__ */ assertionOf(isNullish);

export const areNullish: ArrayGuard<null | undefined> = /* @__PURE__ */ arrayForm(isNullish);
