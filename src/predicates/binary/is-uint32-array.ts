import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * A `Uint32Array`.
 *
 * @example
 * isUint32Array(new Uint32Array(1)); // => true
 */
export const isUint32Array: Guard<Uint32Array> = /* @__PURE__ */ leaf(
  (value) => value instanceof Uint32Array || typedArrayName(value) === 'Uint32Array',
  'Uint32Array',
);

export const assertIsUint32Array: Assertion<Uint32Array> =
  /* @__PURE__ */ assertionOf(isUint32Array);

export const areUint32Arrays: ArrayGuard<Uint32Array> = /* @__PURE__ */ arrayForm(isUint32Array);
