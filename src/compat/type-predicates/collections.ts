import type { AssertionOptions } from '../../core/assertion.js';
import { membersOf } from '../../core/internal/members.js';
import { nodeOf, withNode, type Check, type LeafNode } from '../../core/internal/node.js';
import { isArray as isAnyArray } from '../../predicates/collection/is-array.js';
import { isMap as isAnyMap } from '../../predicates/collection/is-map.js';
import { isSet as isAnySet } from '../../predicates/collection/is-set.js';
import { fail } from '../../predicates/internal/assertion-of.js';
import { isObject as isAnyObject } from '../../predicates/object/is-object.js';
import { isRecord as isAnyRecord } from '../../predicates/object/is-record.js';
import type { ErrorMessage, TypeAssertionOptions, TypeValidator } from './types.js';

/** A validator that is a guard gives its type, where no type argument does. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the parameters of both have to match
type Validator<T> = ((value: unknown, ...more: any[]) => value is T) | TypeValidator;
type Values<V> = Partial<ErrorMessage> & { valueValidator: Validator<V> };
type Keys<K> = Partial<ErrorMessage> & { keyValidator: Validator<K> };
/** A number is the index that `filter` passes. */
type Maybe<Options> = Partial<Options> | number;

/** An unknown value can then be read by key, and a known one keeps its object members. */
type ObjectIn<V> = V & (unknown extends V ? Record<string, unknown> : object);

type Container = (value: unknown, options?: never) => boolean;
type List = (value: never) => readonly unknown[] | undefined;

function passes(list: readonly unknown[] | undefined, validator: TypeValidator): boolean {
  if (!list) return false;
  for (let index = 0; index < list.length; index++)
    if (!validator(list[index], index, list)) return false;
  return true;
}

/** With no validators it is the root's predicate, and so it has that node. */
const withValidators = <G>(guard: Check, valuesOf: List, keysOf?: List): G =>
  withNode(
    (value: unknown, options?: TypeAssertionOptions) =>
      guard(value) &&
      (!options?.valueValidator || passes(valuesOf(value as never), options.valueValidator)) &&
      (!options?.keyValidator || !keysOf || passes(keysOf(value as never), options.keyValidator)),
    nodeOf(guard),
  );

const assertionWith =
  (guard: Container) =>
  (value: unknown, options?: AssertionOptions | TypeAssertionOptions): void => {
    if (guard(value, options as never)) return;
    const { name } = nodeOf(guard) as LeafNode;
    fail(value, guard(value) ? `${name} whose members pass their validators` : name, options);
  };

const valuesOf: List = (all: Set<unknown> | Map<unknown, unknown>) =>
  membersOf<unknown>(all) && [...all.values()];
const keysOf: List = (map: Map<unknown, unknown>) => membersOf(map) && [...map.keys()];
const ownValues: List = (object: object) => Object.values(object) as unknown[];
const ownKeys: List = (object: object) => Object.keys(object);

export const isArray: <T = unknown>(value: unknown, options?: Maybe<Values<T>>) => value is T[] =
  /* @__PURE__ */ withValidators(isAnyArray, (array) => array);

export const assertIsArray: <T = unknown>(
  value: unknown,
  options?: Maybe<Values<T>> | string,
) => asserts value is T[] = /* @__PURE__ */ assertionWith(isArray);

export const isSet: <T = unknown>(value: unknown, options?: Maybe<Values<T>>) => value is Set<T> =
  /* @__PURE__ */ withValidators(isAnySet, valuesOf);

export const assertIsSet: <T = unknown>(
  value: unknown,
  options?: Maybe<Values<T>> | string,
) => asserts value is Set<T> = /* @__PURE__ */ assertionWith(isSet);

export const isMap: {
  <K, V>(value: unknown, options: Keys<K> & Values<V>): value is Map<K, V>;
  <K>(value: unknown, options: Keys<K>): value is Map<K, unknown>;
  <V>(value: unknown, options: Values<V>): value is Map<unknown, V>;
  <K = unknown, V = unknown>(value: unknown, options?: Maybe<ErrorMessage>): value is Map<K, V>;
} = /* @__PURE__ */ withValidators(isAnyMap, valuesOf, keysOf);

export const assertIsMap: {
  <K, V>(value: unknown, options: Keys<K> & Values<V>): asserts value is Map<K, V>;
  <K>(value: unknown, options: Keys<K>): asserts value is Map<K, unknown>;
  <V>(value: unknown, options: Values<V>): asserts value is Map<unknown, V>;
  <K = unknown, V = unknown>(
    value: unknown,
    options?: AssertionOptions,
  ): asserts value is Map<K, V>;
} = /* @__PURE__ */ assertionWith(isMap);

export const isRecord: {
  <K extends string | symbol, V>(
    value: unknown,
    options: Keys<K> & Values<V>,
  ): value is Record<K, V>;
  <K extends string | symbol>(value: unknown, options: Keys<K>): value is Record<K, unknown>;
  <V>(value: unknown, options: Values<V>): value is Record<string, V>;
  <K extends string | symbol = string | symbol, V = unknown>(
    value: unknown,
    options?: Maybe<ErrorMessage>,
  ): value is Record<K, V>;
} = /* @__PURE__ */ withValidators(isAnyRecord, ownValues, ownKeys);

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

export const isObject: {
  <V>(value: unknown, options: Values<V> & Partial<Keys<unknown>>): value is Record<string, V>;
  <V>(value: V, options?: Maybe<Keys<unknown>>): value is ObjectIn<V>;
  (value: unknown): value is object;
} = /* @__PURE__ */ withValidators(isAnyObject, ownValues, ownKeys);

export const assertIsObject: {
  <V>(
    value: unknown,
    options: Values<V> & Partial<Keys<unknown>>,
  ): asserts value is Record<string, V>;
  <V>(value: V, options?: Maybe<Keys<unknown>> | string): asserts value is ObjectIn<V>;
} = /* @__PURE__ */ assertionWith(isObject);
