import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isDataView } from './is-data-view.js';
import { isTypedArray } from './is-typed-array.js';

/**
 * A typed array or a `DataView`.
 *
 * @example
 * isArrayBufferView(new Uint8Array(1)); // => true
 * isArrayBufferView(new ArrayBuffer(1)); // => false
 */
export const isArrayBufferView: Guard<ArrayBufferView> = /* @__PURE__ */ leaf(
  (value) => isTypedArray(value) || isDataView(value),
  'ArrayBuffer view',
);

export const assertIsArrayBufferView: Assertion<ArrayBufferView> =
  /* @__PURE__ */ assertionOf(isArrayBufferView);

export const areArrayBufferViews: ArrayGuard<ArrayBufferView> =
  /* @__PURE__ */ arrayForm(isArrayBufferView);
