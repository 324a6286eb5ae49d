import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * An integer from 1 up, however large.
 *
 * @example
 * isPositiveInteger(1); // => true
 * isPositiveInteger(0); // => false
 */
export const isPositiveInteger: Refinement<number> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'number' && value > 0 && Number.isInteger(value),
  'positive integer',
);

export const assertIsPositiveInteger: Assertion<number> =
  /* @__PURE__ */ assertionOf(isPositiveInteger);

export const arePositiveIntegers: Refinement<number[]> =
  /* @__PURE__ */ arrayForm(isPositiveInteger);
