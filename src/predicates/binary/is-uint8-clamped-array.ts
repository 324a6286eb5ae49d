import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * A `Uint8ClampedArray`.
 *
 * @example
 * isUint8ClampedArray(new Uint8ClampedArray(1)); // => true
 */
export const isUint8ClampedArray: Guard<Uint8ClampedArray> = /* @__PURE__ */ leaf(
  (value) => value instanceof Uint8ClampedArray || typedArrayName(value) === 'Uint8ClampedArray',
  'Uint8ClampedArray',
);

export const assertIsUint8ClampedArray: Assertion<Uint8ClampedArray> =
  /* @__PURE__ */ assertionOf(isUint8ClampedArray);

export const areUint8ClampedArrays: ArrayGuard<Uint8ClampedArray> =
  /* @__PURE__ */ arrayForm(isUint8ClampedArray);
