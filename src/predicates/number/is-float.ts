import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A finite number with a fraction.
 *
 * @example
 * isFloat(1.5); // => true
 * isFloat(1.0); // => false
 */
export const isFloat: Refinement<number> = /* @__PURE__ */ leaf(
  (value) => Number.isFinite(value) && !Number.isInteger(value),
  'number with a fraction',
);

export const assertIsFloat: Assertion<number> = /* @__PURE__ */ assertionOf(isFloat);

export const areFloats: Refinement<number[]> = /* @__PURE__ */ arrayForm(isFloat);
