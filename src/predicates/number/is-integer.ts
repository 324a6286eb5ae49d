import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A number with no fraction, however large.
 *
 * @example
 * isInteger(2 ** 60); // => true
 * isInteger(1.5); // => false
 */
export const isInteger: Refinement<number> = /* @__PURE__ */ leaf(
  (value) => Number.isInteger(value),
  'integer',
);

export const assertIsInteger: Assertion<number> = /* @__PURE__ */ assertionOf(isInteger);

export const areIntegers: Refinement<number[]> = /* @__PURE__ */ arrayForm(isInteger);
