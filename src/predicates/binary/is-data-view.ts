import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * A `DataView`.
 *
 * @example
 * isDataView(new DataView(new ArrayBuffer(1))); // => true
 * isDataView(new Uint8Array(1)); // => false
 */
export const isDataView: Guard<DataView> = /* @__PURE__ */ leaf(
  (value) => value instanceof DataView || (ArrayBuffer.isView(value) && !typedArrayName(value)),
  'DataView',
);

export const assertIsDataView: Assertion<DataView> = /* @__PURE__ */ assertionOf(isDataView);

export const areDataViews: ArrayGuard<DataView> = /* @__PURE__ */ arrayForm(isDataView);
