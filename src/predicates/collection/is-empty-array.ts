import type { AssertionOptions } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import type { Narrowed } from '../../core/narrowing.js';
import type { ArraysOf } from '../../core/value-types.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * An array of length 0.
 *
 * @example
 * isEmptyArray([]); // => true
 * isEmptyArray([undefined]); // => false
 */
export const isEmptyArray: {
  readonly '~refines': true;
  readonly '~unsure': unknown[];
  // One signature lets `filter` narrow. It passes an index, which tells that no mark is needed.
  <V, Index = undefined>(
    value: V,
    index?: Index,
  ): value is V & ([Index] extends [undefined] ? Narrowed<V, ArraysOf<V>, unknown[]> : ArraysOf<V>);
} = /* @__PURE__ */ leaf((value) => Array.isArray(value) && value.length === 0, 'empty array');

export const assertIsEmptyArray: <V>(
  value: V,
  options?: AssertionOptions,
) => asserts value is V & ArraysOf<V> = /* @__PURE__ */ assertionOf(isEmptyArray);

export const areEmptyArrays: Refinement<never[][]> = /* @__PURE__ */ arrayForm(isEmptyArray);
