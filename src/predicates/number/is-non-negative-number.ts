import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * Zero or a number above it, `Infinity` included.
 *
 * @example
 * isNonNegativeNumber(-0); // => true
 * isNonNegativeNumber(NaN); // => false
 */
export const isNonNegativeNumber: Refinement<number> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'number' && value >= 0,
  'non-negative number',
);

export const assertIsNonNegativeNumber: Assertion<number> =
  /* @__PURE__ */ assertionOf(isNonNegativeNumber);

export const areNonNegativeNumbers: Refinement<number[]> =
  /* @__PURE__ */ arrayForm(isNonNegativeNumber);
