import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * An integer within ±(2⁵³ − 1), where every integer is exact.
 *
 * @example
 * isSafeInteger(42); // => true
 * isSafeInteger(2 ** 53); // => false
 */
export const isSafeInteger: Refinement<number> = /* @__PURE__ */ leaf(
  (value) => Number.isSafeInteger(value),
  'safe integer',
);

export const assertIsSafeInteger: Assertion<number> = /* @__PURE__ */ assertionOf(isSafeInteger);

export const areSafeIntegers: Refinement<number[]> = /* @__PURE__ */ arrayForm(isSafeInteger);
