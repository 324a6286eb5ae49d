import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { typedArrayName } from '../internal/typed-array-name.js';

/**
 * An `Int16Array`.
 *
 * @example
 * isInt16Array(new Int16Array(1)); // => true
 */
export const isInt16Array: Guard<Int16Array> = /* @__PURE__ */ leaf(
  (value) => value instanceof Int16Array || typedArrayName(value) === 'Int16Array',
  'Int16Array',
);

export const assertIsInt16Array: Assertion<Int16Array> = /* @__PURE__ */ assertionOf(isInt16Array);

export const areInt16Arrays: ArrayGuard<Int16Array> = /* @__PURE__ */ arrayForm(isInt16Array);
