import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import type { TypedArray } from '../../core/value-types.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * A typed array of any kind. A `DataView` is not one.
 *
 * @example
 * isTypedArray(new Float32Array(1)); // => true
 * isTypedArray([1]); // => false
 */
export const isTypedArray: Guard<TypedArray> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    (!!typedArrayName(value) ||
      value instanceof (Object.getPrototypeOf(Int8Array) as typeof Int8Array)),
  'typed array',
);

export const assertIsTypedArray: Assertion<TypedArray> = /* @__PURE__ */ assertionOf(isTypedArray);

export const areTypedArrays: ArrayGuard<TypedArray> = /* @__PURE__ */ arrayForm(isTypedArray);
