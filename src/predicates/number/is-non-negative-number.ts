import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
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
export const isNonNegativeNumber: Guard<Refined<number, 'nonNegative'>> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'number' && value >= 0,
  'non-negative number',
);

export const assertIsNonNegativeNumber: Assertion<Refined<number, 'nonNegative'>> =
  /* @__PURE__ */ assertionOf(isNonNegativeNumber);

export const areNonNegativeNumbers: ArrayGuard<Refined<number, 'nonNegative'>> =
  /* @__PURE__ */ arrayForm(isNonNegativeNumber);
