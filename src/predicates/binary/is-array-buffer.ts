import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => Reflect.get(ArrayBuffer.prototype, 'byteLength', value);

/**
 * An `ArrayBuffer`, detached or not. A shared one is refused.
 *
 * @example
 * isArrayBuffer(new ArrayBuffer(1)); // => true
 * isArrayBuffer(new Uint8Array(1)); // => false
 */
export const isArrayBuffer: Guard<ArrayBuffer> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof ArrayBuffer || hasBrand(value, 'ArrayBuffer', probe)),
  'ArrayBuffer',
);

export const assertIsArrayBuffer: Assertion<ArrayBuffer> =
  /* @__PURE__ */ assertionOf(isArrayBuffer);

export const areArrayBuffers: ArrayGuard<ArrayBuffer> = /* @__PURE__ */ arrayForm(isArrayBuffer);
