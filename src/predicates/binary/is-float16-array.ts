import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import type { Float16ArrayLike } from '../../core/value-types.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { globalNamed } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * A `Float16Array`. Always false where the engine has none.
 *
 * @example
 * isFloat16Array(new Float32Array(1)); // => false
 */
export const isFloat16Array: Guard<Float16ArrayLike> = /* @__PURE__ */ leaf((value) => {
  const type = globalNamed('Float16Array');
  return !!type && (value instanceof type || typedArrayName(value) === 'Float16Array');
}, 'Float16Array');

export const assertIsFloat16Array: Assertion<Float16ArrayLike> =
  /* @__PURE__ */ assertionOf(isFloat16Array);

export const areFloat16Arrays: ArrayGuard<Float16ArrayLike> =
  /* @__PURE__ */ arrayForm(isFloat16Array);
