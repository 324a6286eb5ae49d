import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A number above zero, `Infinity` included.
 *
 * @example
 * isPositiveNumber(0.1); // => true
 * isPositiveNumber(0); // => false
 */
export const isPositiveNumber: Refinement<number> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'number' && value > 0,
  'positive number',
);

export const assertIsPositiveNumber: Assertion<number> =
  /* @__PURE__ */ assertionOf(isPositiveNumber);

export const arePositiveNumbers: Refinement<number[]> = /* @__PURE__ */ arrayForm(isPositiveNumber);
