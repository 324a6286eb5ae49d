import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * An `Int8Array`.
 *
 * @example
 * isInt8Array(new Int8Array(1)); // => true
 */
export const isInt8Array: Guard<Int8Array> = /* @__PURE__ */ leaf(
  (value) => value instanceof Int8Array || typedArrayName(value) === 'Int8Array',
  'Int8Array',
);

export const assertIsInt8Array: Assertion<Int8Array> = /* @__PURE__ */ assertionOf(isInt8Array);

export const areInt8Arrays: ArrayGuard<Int8Array> = /* @__PURE__ */ arrayForm(isInt8Array);
