import type { AssertionOptions } from '../../core/assertion.js';
import type { ArrayGuard } from '../../core/guard.js';
import type { ArraysOf, NonEmpty } from '../../core/value-types.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * An array with at least one item, which types then know to be there.
 *
 * @example
 * isNonEmptyArray([0]); // => true
 * isNonEmptyArray([]); // => false
 */
export const isNonEmptyArray: <V>(value: V) => value is V & NonEmpty<ArraysOf<V>> =
  /* @__PURE__ */ leaf((value) => Array.isArray(value) && value.length > 0, 'non-empty array');

export const assertIsNonEmptyArray: <V>(
  value: V,
  options?: AssertionOptions,
) => asserts value is V & NonEmpty<ArraysOf<V>> = /* @__PURE__ */ assertionOf(isNonEmptyArray);

export const areNonEmptyArrays: ArrayGuard<NonEmpty<unknown[]>> =
  /* @__PURE__ */ arrayForm(isNonEmptyArray);
