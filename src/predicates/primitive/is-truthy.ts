import type { AssertionOptions } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import type { Loose, Marked } from '../../core/narrowing.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

type Falsy = false | 0 | 0n | '' | null | undefined | void;

/** Not `{}`, since failing that would leave only `null` and `undefined`. */
type AnyTruthy = string | number | bigint | true | symbol | object;

/** The members of `V` that can be truthy. */
type Truthy<V> = unknown extends V ? AnyTruthy : Exclude<V, Falsy>;

/** The members of `V` that hold both truthy and falsy values, such as `string`. */
type Mixed<V> = V extends Falsy
  ? never
  : V extends string | number | bigint
    ? Loose<V>
    : [Extract<Falsy, V>] extends [never]
      ? never
      : V;

/** The true branch of a direct call. The mark keeps a mixed member alive in the other branch. */
type Branch<V> = unknown extends V ? AnyTruthy : Exclude<V, Falsy | Mixed<V>> | Marked<Mixed<V>, V>;

/**
 * Anything but `false`, `0`, `0n`, `NaN`, `''`, `null` and `undefined`. Unlike `Boolean`, it narrows
 * under `filter`.
 *
 * @example
 * ['a', '', null].filter(isTruthy); // => ['a']
 * isTruthy([]); // => true
 */
export const isTruthy: {
  readonly '~refines': true;
  readonly '~unsure': string | number | bigint;
  // One signature lets `filter` narrow. It passes an index, which tells that no mark is needed.
  <V, Index = undefined>(
    value: V,
    index?: Index,
  ): value is Extract<[Index] extends [undefined] ? Branch<V> : Truthy<V>, V>;
} = /* @__PURE__ */ leaf((value) => !!value, 'truthy value');

export const assertIsTruthy: <V>(
  value: V,
  options?: AssertionOptions,
) => asserts value is Extract<Truthy<V>, V> = /* @__PURE__ */ assertionOf(isTruthy);

export const areTruthy: Refinement<AnyTruthy[]> = /* @__PURE__ */ arrayForm(isTruthy);
