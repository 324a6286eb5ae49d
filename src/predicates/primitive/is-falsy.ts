import type { AssertionOptions } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import type { Loose, Marked } from '../../core/narrowing.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/** `NaN` has no type of its own, so a falsy number is any `number`. */
type AnyFalsy = false | number | 0n | '' | null | undefined;

/** What is falsy among the members of `V`, numbers that may be `NaN` apart. */
type Sure<V> = V extends false | 0 | 0n | '' | null | undefined | void
  ? V
  : V extends string
    ? V & ''
    : V extends bigint
      ? V & 0n
      : Extract<false | 0n | '', V>;

/** The members of `V` that hold both falsy and truthy numbers. */
type Mixed<V> = V extends number ? Loose<V> : Extract<number, V>;

type Falsy<V, Numbers = Mixed<V>> = unknown extends V ? AnyFalsy : Sure<V> | Numbers;

/**
 * `false`, `0`, `0n`, `NaN`, `''`, `null` or `undefined`: the opposite of `isTruthy`.
 *
 * @example
 * isFalsy(NaN); // => true
 * isFalsy([]); // => false
 */
export const isFalsy: {
  readonly '~refines': true;
  readonly '~unsure': number;
  // One signature lets `filter` narrow. It passes an index, which tells that no mark is needed.
  // The first member takes `null` and `undefined` out of the other branch in generic code too.
  <V, Index = undefined>(
    value: V,
    index?: Index,
  ): value is
    | (V & (null | undefined))
    | Extract<[Index] extends [undefined] ? Falsy<V, Marked<Mixed<V>, V>> : Falsy<V>, V>;
} = /* @__PURE__ */ leaf((value) => !value, 'falsy value');

export const assertIsFalsy: <V>(
  value: V,
  options?: AssertionOptions,
) => asserts value is Extract<Falsy<V>, V> = /* @__PURE__ */ assertionOf(isFalsy);

export const areFalsy: Refinement<AnyFalsy[]> = /* @__PURE__ */ arrayForm(isFalsy);
