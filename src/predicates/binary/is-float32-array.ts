import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * A `Float32Array`.
 *
 * @example
 * isFloat32Array(new Float32Array(1)); // => true
 */
export const isFloat32Array: Guard<Float32Array> = /* @__PURE__ */ leaf(
  (value) => value instanceof Float32Array || typedArrayName(value) === 'Float32Array',
  'Float32Array',
);

export const assertIsFloat32Array: Assertion<Float32Array> =
  /* @__PURE__ */ assertionOf(isFloat32Array);

export const areFloat32Arrays: ArrayGuard<Float32Array> = /* @__PURE__ */ arrayForm(isFloat32Array);
