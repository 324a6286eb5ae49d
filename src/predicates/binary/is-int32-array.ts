import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * An `Int32Array`.
 *
 * @example
 * isInt32Array(new Int32Array(1)); // => true
 */
export const isInt32Array: Guard<Int32Array> = /* @__PURE__ */ leaf(
  (value) => value instanceof Int32Array || typedArrayName(value) === 'Int32Array',
  'Int32Array',
);

export const assertIsInt32Array: Assertion<Int32Array> = /* @__PURE__ */ assertionOf(isInt32Array);

export const areInt32Arrays: ArrayGuard<Int32Array> = /* @__PURE__ */ arrayForm(isInt32Array);
