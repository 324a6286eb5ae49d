import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { isTypedArray } from '../binary/is-typed-array.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

function hasLength(value: { length?: unknown }): boolean {
  // The getter throws on an object that only inherits from a typed array, such as a bare proxy.
  try {
    const { length } = value;
    return typeof length === 'number' && Number.isSafeInteger(length) && length >= 0;
  } catch (error) {
    if (isTypedArray(value)) return false;
    throw error;
  }
}

/**
 * A string, or an object whose `length` is a safe integer of zero or more, such as a `NodeList`.
 * A function is refused, and no item is read.
 *
 * @example
 * isArrayLike({ length: 0 }); // => true
 * isArrayLike(() => 1); // => false
 */
export const isArrayLike: Refinement<ArrayLike<unknown>> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'string' || (typeof value === 'object' && value !== null && hasLength(value)),
  'array-like',
);

export const assertIsArrayLike: Assertion<ArrayLike<unknown>> =
  /* @__PURE__ */ assertionOf(isArrayLike);

export const areArrayLikes: Refinement<ArrayLike<unknown>[]> =
  /* @__PURE__ */ arrayForm(isArrayLike);
