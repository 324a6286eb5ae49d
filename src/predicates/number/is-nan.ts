import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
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
export const isNaN: Refinement<number> = /* @__PURE__ */ leaf(
  (value) => Number.isNaN(value),
  'NaN',
);

export const assertIsNaN: Assertion<number> = /* @__PURE__ */ assertionOf(isNaN);

export const areNaNs: Refinement<number[]> = /* @__PURE__ */ arrayForm(isNaN);
