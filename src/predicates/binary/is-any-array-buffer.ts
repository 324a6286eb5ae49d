import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isArrayBuffer } from './is-array-buffer.js';
import { isSharedArrayBuffer } from './is-shared-array-buffer.js';

/**
 * An `ArrayBuffer` or a `SharedArrayBuffer`.
 *
 * @example
 * isAnyArrayBuffer(new SharedArrayBuffer(1)); // => true
 * isAnyArrayBuffer([]); // => false
 */
export const isAnyArrayBuffer: Guard<ArrayBuffer | SharedArrayBuffer> = /* @__PURE__ */ leaf(
  (value) => isArrayBuffer(value) || isSharedArrayBuffer(value),
  'ArrayBuffer or SharedArrayBuffer',
);

export const assertIsAnyArrayBuffer: Assertion<ArrayBuffer | SharedArrayBuffer> =
  /* @__PURE__ */ assertionOf(isAnyArrayBuffer);

export const areAnyArrayBuffers: ArrayGuard<ArrayBuffer | SharedArrayBuffer> =
  /* @__PURE__ */ arrayForm(isAnyArrayBuffer);
