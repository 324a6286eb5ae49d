import type { AssertionOptions } from '../../core/assertion.js';
import type { Marked, Matched, Narrowed, Passed, Resolved } from '../../core/narrowing.js';
import { isArray as isAnyArray } from '../../predicates/collection/is-array.js';
import { isMap as isAnyMap } from '../../predicates/collection/is-map.js';
import { isSet as isAnySet } from '../../predicates/collection/is-set.js';
import { isObject as isAnyObject } from '../../predicates/object/is-object.js';
import { isRecord as isAnyRecord } from '../../predicates/object/is-record.js';
import {
  assertionWith,
  keysOf,
  ownKeys,
  ownValues,
  valuesOf,
  withValidators,
} from './internal/validators.js';
import type {
  ErrorMessage,
  GuardValidators,
  Refines,
  RefiningValidators,
  Typed,
  TypeValidator,
} from './types.js';

/** A validator that is a guard gives its type, where no type argument does. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the parameters of both have to match
type Validator<T> = ((value: unknown, ...more: any[]) => value is T) | TypeValidator;
type Values<V> = Partial<ErrorMessage> & { valueValidator: Validator<V> };
type Keys<K> = Partial<ErrorMessage> & { keyValidator: Validator<K> };
/** A number is the index that `filter` passes. */
type Maybe<Options> = Partial<Options> | number;

/** The ways to call a check with the type arguments `A` and `B`: the options, and what passing proves. */
type Calls<A, B> = {
  array: [Partial<Values<A>>, A[]];
  set: [Partial<Values<A>>, Set<A>];
  mapEntries: [Keys<A> & Values<B>, Map<A, B>];
  mapKeys: [Keys<A>, Map<A, unknown>];
  mapValues: [Values<A>, Map<unknown, A>];
  recordEntries: [Keys<A> & Values<B>, Record<Extract<A, PropertyKey>, B>];
  recordKeys: [Keys<A>, Record<Extract<A, PropertyKey>, unknown>];
  recordValues: [Values<A>, Record<string, A>];
  objectValues: [Values<A> & Partial<Keys<unknown>>, Record<string, A>];
};
type Call = keyof Calls<unknown, unknown>;
type Options<C extends Call, A, B> = Calls<A, B>[C][0];
type Proved<C extends Call, A, B> = Calls<A, B>[C][1];

/** A call that may refuse a value of the type that it proves. It applies where the options are an `Only`. */
type Refining<C extends Call, Only = unknown> = {
  <A = unknown, B = unknown, V = Typed | Proved<C, A, B>>(
    value: V & Resolved<V>,
    options: Options<C, A, B> & Only,
  ): value is Extract<Narrowed<V, Proved<C, A, B>, Proved<C, A, B>>, typeof value>;
  <A = unknown, B = unknown, V = Typed>(
    value: V | Proved<C, A, B>,
    options: Options<C, A, B> & Only,
  ): value is Proved<C, A, B> & Passed<V>;
};

/** A call that narrows to the plain type, in both branches. */
type Plain<C extends Call, Only = unknown> = <A = unknown, B = unknown>(
  value: unknown,
  options: Options<C, A, B> & Only,
) => value is Proved<C, A, B>;

/**
 * Failing rules the type out only if each validator is a guard that accepts its whole type. The
 * last signature is for an `unknown` value under type arguments, which needs no mark.
 */
type Validated<C extends Call> = Refining<C, RefiningValidators> &
  Plain<C, GuardValidators> &
  Refining<C> &
  Plain<C>;

/** With neither validators nor type arguments, a readonly collection passes as it is. */
type Bare<C extends Call> = <A = unknown, B = unknown, V = never>(
  value: V & Resolved<V>,
  options?: Maybe<ErrorMessage>,
) => value is Extract<Matched<V, Proved<C, A, B>>, typeof value>;

export const isArray: Bare<'array'> &
  Validated<'array'> &
  (<T = unknown>(value: unknown, options?: Maybe<Values<T>>) => value is T[]) =
  /* @__PURE__ */ withValidators(isAnyArray, (array) => array);

export const assertIsArray: <T = unknown>(
  value: unknown,
  options?: Maybe<Values<T>> | string,
) => asserts value is T[] = /* @__PURE__ */ assertionWith(isArray);

export const isSet: Bare<'set'> &
  Validated<'set'> &
  (<T = unknown>(value: unknown, options?: Maybe<Values<T>>) => value is Set<T>) =
  /* @__PURE__ */ withValidators(isAnySet, valuesOf);

export const assertIsSet: <T = unknown>(
  value: unknown,
  options?: Maybe<Values<T>> | string,
) => asserts value is Set<T> = /* @__PURE__ */ assertionWith(isSet);

export const isMap: Bare<'mapEntries'> &
  Validated<'mapEntries'> &
  Validated<'mapKeys'> &
  Validated<'mapValues'> &
  (<K = unknown, V = unknown>(
    value: unknown,
    options?: Maybe<ErrorMessage>,
  ) => value is Map<K, V>) = /* @__PURE__ */ withValidators(isAnyMap, valuesOf, keysOf);

export const assertIsMap: {
  <K, V>(value: unknown, options: Keys<K> & Values<V>): asserts value is Map<K, V>;
  <K>(value: unknown, options: Keys<K>): asserts value is Map<K, unknown>;
  <V>(value: unknown, options: Values<V>): asserts value is Map<unknown, V>;
  <K = unknown, V = unknown>(
    value: unknown,
    options?: AssertionOptions,
  ): asserts value is Map<K, V>;
} = /* @__PURE__ */ assertionWith(isMap);

type Key = string | symbol;

/** A value with the type of a record can be an array or a `Map`, so no call rules that type out. */
type RecordCall<C extends Call> = Refining<C> & Plain<C>;

export const isRecord: RecordCall<'recordEntries'> &
  RecordCall<'recordKeys'> &
  RecordCall<'recordValues'> & {
    <K extends Key = Key, T = unknown, V = Typed | Record<K, T>>(
      value: V & Resolved<V>,
      options?: Maybe<ErrorMessage>,
    ): value is Extract<Narrowed<V, Record<K, T>, Record<K, T>>, typeof value>;
    <K extends Key = Key, T = unknown, V = Typed>(
      value: V | Record<K, T>,
      options?: Maybe<ErrorMessage>,
    ): value is Record<K, T> & Passed<V>;
    <K extends Key = Key, T = unknown>(
      value: unknown,
      options?: Maybe<ErrorMessage>,
    ): value is Record<K, T>;
  } & Refines<Record<Key, unknown>> = /* @__PURE__ */ withValidators(
  isAnyRecord,
  ownValues,
  ownKeys,
);

export const assertIsRecord: {
  <K extends string | symbol, V>(
    value: unknown,
    options: Keys<K> & Values<V>,
  ): asserts value is Record<K, V>;
  <K extends string | symbol>(
    value: unknown,
    options: Keys<K>,
  ): asserts value is Record<K, unknown>;
  <V>(value: unknown, options: Values<V>): asserts value is Record<string, V>;
  <K extends string | symbol = string | symbol, V = unknown>(
    value: unknown,
    options?: AssertionOptions,
  ): asserts value is Record<K, V>;
} = /* @__PURE__ */ assertionWith(isRecord);

type AnyFunction = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/** An unknown value can then be read by key, and a known one keeps its object members. */
type ObjectIn<V> = V & (unknown extends V ? Record<string, unknown> : object);

/** The members of `V` that can pass. One that a function fits too, such as `object`, is marked. */
type ObjectMembers<V, All = V> = unknown extends V
  ? Record<string, unknown>
  : V extends AnyFunction
    ? never
    : (() => void) extends V
      ? Marked<V & object, All>
      : Extract<V, object>;

export const isObject: Validated<'objectValues'> & {
  <V>(
    value: V & Resolved<V>,
    options?: Maybe<ErrorMessage & { keyValidator: never }>,
  ): value is Extract<ObjectMembers<V>, typeof value>;
  <V>(
    value: V & Resolved<V>,
    options: Partial<Keys<unknown>>,
  ): value is Extract<
    unknown extends V ? ObjectMembers<V> : Marked<ObjectMembers<V>, V>,
    typeof value
  >;
  <V>(value: V | object, options?: Maybe<Keys<unknown>>): value is object & Passed<V>;
  (value: unknown): value is object;
} & Refines<object> = /* @__PURE__ */ withValidators(isAnyObject, ownValues, ownKeys);

export const assertIsObject: {
  <V>(
    value: unknown,
    options: Values<V> & Partial<Keys<unknown>>,
  ): asserts value is Record<string, V>;
  <V>(value: V, options?: Maybe<Keys<unknown>> | string): asserts value is ObjectIn<V>;
} = /* @__PURE__ */ assertionWith(isObject);
