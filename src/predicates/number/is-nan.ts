import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * `NaN`. Unlike the global `isNaN`, it converts nothing.
 *
 * @example
 * isNaN(0 / 0); // => true
 * isNaN('text'); // => false
 */
export const isNaN: Guard<Refined<number, 'nan'>> = /* @__PURE__ */ leaf(
  (value) => Number.isNaN(value),
  'NaN',
);

export const assertIsNaN: Assertion<Refined<number, 'nan'>> = /* @__PURE__ */ assertionOf(isNaN);

export const areNaNs: ArrayGuard<Refined<number, 'nan'>> = /* @__PURE__ */ arrayForm(isNaN);
