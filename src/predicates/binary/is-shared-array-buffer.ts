import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { globalNamed, hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown =>
  Reflect.get(SharedArrayBuffer.prototype, 'byteLength', value);

/**
 * A `SharedArrayBuffer`. Always false where the global is missing.
 *
 * @example
 * isSharedArrayBuffer(new SharedArrayBuffer(1)); // => true
 * isSharedArrayBuffer(new ArrayBuffer(1)); // => false
 */
export const isSharedArrayBuffer: Guard<SharedArrayBuffer> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'object' || value === null) return false;
  const type = globalNamed('SharedArrayBuffer');
  return !!type && (value instanceof type || hasBrand(value, 'SharedArrayBuffer', probe));
}, 'SharedArrayBuffer');

export const assertIsSharedArrayBuffer: Assertion<SharedArrayBuffer> =
  /* @__PURE__ */ assertionOf(isSharedArrayBuffer);

export const areSharedArrayBuffers: ArrayGuard<SharedArrayBuffer> =
  /* @__PURE__ */ arrayForm(isSharedArrayBuffer);
