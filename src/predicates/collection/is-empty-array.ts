import type { AssertionOptions } from '../../core/assertion.js';
import type { ArrayGuard, Refined } from '../../core/guard.js';
import type { ArraysOf } from '../../core/value-types.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * An array of length 0.
 *
 * @example
 * isEmptyArray([]); // => true
 * isEmptyArray([undefined]); // => false
 */
export const isEmptyArray: <V>(value: V) => value is V & Refined<ArraysOf<V>, 'empty'> =
  /* @__PURE__ */ leaf((value) => Array.isArray(value) && value.length === 0, 'empty array');

export const assertIsEmptyArray: <V>(
  value: V,
  options?: AssertionOptions,
) => asserts value is V & Refined<ArraysOf<V>, 'empty'> = /* @__PURE__ */ assertionOf(isEmptyArray);

export const areEmptyArrays: ArrayGuard<Refined<never[], 'empty'>> =
  /* @__PURE__ */ arrayForm(isEmptyArray);
