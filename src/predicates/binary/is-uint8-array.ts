import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * A `Uint8Array`, which Node's `Buffer` is too.
 *
 * @example
 * isUint8Array(new Uint8Array(1)); // => true
 */
export const isUint8Array: Guard<Uint8Array> = /* @__PURE__ */ leaf(
  (value) => value instanceof Uint8Array || typedArrayName(value) === 'Uint8Array',
  'Uint8Array',
);

export const assertIsUint8Array: Assertion<Uint8Array> = /* @__PURE__ */ assertionOf(isUint8Array);

export const areUint8Arrays: ArrayGuard<Uint8Array> = /* @__PURE__ */ arrayForm(isUint8Array);
