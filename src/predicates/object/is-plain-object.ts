import type { AssertionOptions, ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import type { Among, Matched, Narrowed, PassedTuple } from '../../core/narrowing.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { tagOf } from '../internal/tag.js';

/** The members of `V` whose types hide no key. The mark of an earlier check does not count. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it stands for the mark of any call
type Public<V> = V extends PassedTuple<any> ? V : { [K in keyof V]: V[K] } extends V ? V : never;

/** As a parameter's type, it admits `any`, and a union of a record and a class with private members. */
type AnyOrWithClass<V> = 0 extends 1 & V
  ? unknown
  : [V] extends [Public<V>]
    ? never
    : [Among<Public<V>, Record<string, unknown>>] extends [never]
      ? never
      : unknown;

/** `Kept`, unless `V` is `any`, which a symbol could index before the check and still can. */
type Branch<V, Kept> = 0 extends 1 & V ? Record<string | symbol, unknown> : Kept;

/** The type of `isPlainObject`: a `Refinement` that also rules out classes with private members. */
export interface PlainObjectPredicate extends Refinement<Record<string, unknown>> {
  <V>(
    value: V & AnyOrWithClass<V>,
  ): value is Extract<
    Branch<V, Narrowed<Public<V>, Record<string, unknown>, Record<string, unknown>>>,
    typeof value
  >;
}

type PlainObjectAssertion = (<V>(
  value: V & AnyOrWithClass<V>,
  options?: AssertionOptions,
) => asserts value is Extract<
  Branch<V, Matched<Public<V>, Record<string, unknown>>>,
  typeof value
>) &
  ObjectAssertion<Record<string, unknown>>;

/**
 * An object, from any realm, whose prototype is `null` or has none itself. `Math`, `JSON` and
 * `arguments` are not plain. An object type may hold an instance of a class, so the `else` branch
 * keeps it: to sort a union such as `string | { url?: string }`, use `isObject`.
 *
 * @example
 * isPlainObject({ constructor: 7 }); // => true
 * isPlainObject(new (class {})()); // => false
 */
export const isPlainObject: PlainObjectPredicate = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    (prototype === Object.prototype ||
      prototype === null ||
      Object.getPrototypeOf(prototype) === null) &&
    tagOf(value) === '[object Object]'
  );
}, 'plain object');

export const assertIsPlainObject: PlainObjectAssertion = /* @__PURE__ */ assertionOf(isPlainObject);

export const arePlainObjects: Refinement<Record<string, unknown>[]> =
  /* @__PURE__ */ arrayForm(isPlainObject);
