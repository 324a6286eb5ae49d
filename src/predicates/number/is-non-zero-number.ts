import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A number above or below zero, so not `NaN`.
 *
 * @example
 * isNonZeroNumber(-1); // => true
 * isNonZeroNumber(NaN); // => false
 */
export const isNonZeroNumber: Refinement<number> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'number' && (value > 0 || value < 0),
  'non-zero number',
);

export const assertIsNonZeroNumber: Assertion<number> =
  /* @__PURE__ */ assertionOf(isNonZeroNumber);

export const areNonZeroNumbers: Refinement<number[]> = /* @__PURE__ */ arrayForm(isNonZeroNumber);
