import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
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
export const isFloat: Guard<Refined<number, 'float'>> = /* @__PURE__ */ leaf(
  (value) => Number.isFinite(value) && !Number.isInteger(value),
  'number with a fraction',
);

export const assertIsFloat: Assertion<Refined<number, 'float'>> =
  /* @__PURE__ */ assertionOf(isFloat);

export const areFloats: ArrayGuard<Refined<number, 'float'>> = /* @__PURE__ */ arrayForm(isFloat);
