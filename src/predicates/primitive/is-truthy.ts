import type { AssertionOptions } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

type Falsy = false | 0 | 0n | '' | null | undefined | void;

/** Not `{}`, since failing that would leave only `null` and `undefined`. */
type AnyTruthy = string | number | bigint | true | symbol | object;

/** The members of `V` that can be truthy. */
export type Truthy<V> = unknown extends V ? AnyTruthy : Exclude<V, Falsy>;

/** Marks the members that hold a falsy value too, such as `string`, so the other branch keeps them. */
type Marked<V> = V extends unknown ? ([Extract<Falsy, V>] extends [never] ? V : V) : never;

type Narrowed<V, More> = unknown extends V
  ? AnyTruthy
  : More extends []
    ? Marked<Truthy<V>>
    : Truthy<V>;

/**
 * Anything but `false`, `0`, `0n`, `NaN`, `''`, `null` and `undefined`. Unlike `Boolean`, it narrows
 * under `filter`.
 *
 * @example
 * ['a', '', null].filter(isTruthy); // => ['a']
 * isTruthy([]); // => true
 */
export const isTruthy: {
  // One signature, or `filter` could not infer `V`. Its further arguments tell it from a direct call.
  <V, More extends unknown[] = []>(value: V, ...more: More): value is Extract<Narrowed<V, More>, V>;
  readonly '~refines': true;
} = /* @__PURE__ */ leaf((value) => !!value, 'truthy value');

export const assertIsTruthy: <V>(
  value: V,
  options?: AssertionOptions,
) => asserts value is Extract<Truthy<V>, V> = /* @__PURE__ */ assertionOf(isTruthy);

export const areTruthy: Refinement<AnyTruthy[]> = /* @__PURE__ */ arrayForm(isTruthy);
