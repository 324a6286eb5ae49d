// The root's own functions, with signatures that take type arguments. The arguments are taken on trust.
import type { AssertionOptions } from '../../core/assertion.js';
import type { Narrowed, Passed, Resolved } from '../../core/narrowing.js';
import {
  assertIsWeakMap as assertWeakMap,
  isWeakMap as anyWeakMap,
} from '../../predicates/collection/is-weak-map.js';
import {
  assertIsWeakSet as assertWeakSet,
  isWeakSet as anyWeakSet,
} from '../../predicates/collection/is-weak-set.js';
import {
  assertIsAsyncFunction as assertAsyncFunction,
  isAsyncFunction as anyAsyncFunction,
} from '../../predicates/function/is-async-function.js';
import {
  assertIsAsyncGeneratorFunction as assertAsyncGeneratorFunction,
  isAsyncGeneratorFunction as anyAsyncGeneratorFunction,
} from '../../predicates/function/is-async-generator-function.js';
import {
  assertIsGeneratorFunction as assertGeneratorFunction,
  isGeneratorFunction as anyGeneratorFunction,
} from '../../predicates/function/is-generator-function.js';
import {
  assertIsAsyncGenerator as assertAsyncGenerator,
  isAsyncGenerator as anyAsyncGenerator,
} from '../../predicates/iterator/is-async-generator.js';
import {
  assertIsAsyncIterable as assertAsyncIterable,
  isAsyncIterable as anyAsyncIterable,
} from '../../predicates/iterator/is-async-iterable.js';
import {
  assertIsGenerator as assertGenerator,
  isGenerator as anyGenerator,
} from '../../predicates/iterator/is-generator.js';
import {
  assertIsIterable as assertIterable,
  isIterable as anyIterable,
} from '../../predicates/iterator/is-iterable.js';
import {
  assertIsDefined as assertDefined,
  isDefined as anyDefined,
} from '../../predicates/primitive/is-defined.js';
import {
  assertIsNotNull as assertNotNull,
  isNotNull as anyNotNull,
} from '../../predicates/primitive/is-not-null.js';
import {
  assertIsNotNullish as assertNotNullish,
  isNotNullish as anyNotNullish,
} from '../../predicates/primitive/is-not-nullish.js';
import type {
  AsyncFunction,
  Refines,
  Typed,
  TypedAsyncGeneratorFunction,
  TypedGeneratorFunction,
} from './types.js';

/** What each check proves, given its type arguments. */
type Proves<A, B, C> = {
  asyncFunction: AsyncFunction<A>;
  generatorFunction: TypedGeneratorFunction<A, B, C>;
  asyncGeneratorFunction: TypedAsyncGeneratorFunction<A, B, C>;
  generator: Generator<A, B, C>;
  asyncGenerator: AsyncGenerator<A, B, C>;
};

/** A `Refinement` that takes type arguments. A plain function can have any of these types too. */
type Refining<Name extends keyof Proves<unknown, unknown, unknown>> = {
  <A = unknown, B = unknown, C = unknown, V = Typed | Proves<A, B, C>[Name]>(
    value: V & Resolved<V>,
  ): value is Extract<Narrowed<V, Proves<A, B, C>[Name], Proves<A, B, C>[Name]>, typeof value>;
  <A = unknown, B = unknown, C = unknown, V = Typed>(
    value: V | Proves<A, B, C>[Name],
  ): value is Proves<A, B, C>[Name] & Passed<V>;
  <A = unknown, B = unknown, C = unknown>(value: unknown): value is Proves<A, B, C>[Name];
} & Refines<Proves<unknown, unknown, unknown>[Name]>;

export const isAsyncFunction: Refining<'asyncFunction'> = anyAsyncFunction;
export const assertIsAsyncFunction: <T = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is AsyncFunction<T> = assertAsyncFunction;

export const isGeneratorFunction: Refining<'generatorFunction'> = anyGeneratorFunction;
export const assertIsGeneratorFunction: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is TypedGeneratorFunction<Yield, Return, Next> = assertGeneratorFunction;

export const isAsyncGeneratorFunction: Refining<'asyncGeneratorFunction'> =
  anyAsyncGeneratorFunction;
export const assertIsAsyncGeneratorFunction: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is TypedAsyncGeneratorFunction<Yield, Return, Next> =
  assertAsyncGeneratorFunction;

export const isGenerator: Refining<'generator'> = anyGenerator;
export const assertIsGenerator: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is Generator<Yield, Return, Next> = assertGenerator;

export const isAsyncGenerator: Refining<'asyncGenerator'> = anyAsyncGenerator;
export const assertIsAsyncGenerator: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is AsyncGenerator<Yield, Return, Next> = assertAsyncGenerator;

export const isIterable: <T = unknown>(value: unknown) => value is Iterable<T> =
  anyIterable as never;
export const assertIsIterable: <T = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is Iterable<T> = assertIterable;

export const isAsyncIterable: <T = unknown>(value: unknown) => value is AsyncIterable<T> =
  anyAsyncIterable as never;
export const assertIsAsyncIterable: <T = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is AsyncIterable<T> = assertAsyncIterable;

export const isWeakMap: <K extends object, V = unknown>(value: unknown) => value is WeakMap<K, V> =
  anyWeakMap as never;
export const assertIsWeakMap: <K extends object, V = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is WeakMap<K, V> = assertWeakMap;

export const isWeakSet: <T extends object>(value: unknown) => value is WeakSet<T> = anyWeakSet;
export const assertIsWeakSet: <T extends object>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is WeakSet<T> = assertWeakSet;

export const isDefined: <T>(value: T | undefined) => value is T = anyDefined;
export const assertIsDefined: <T>(
  value: T | undefined,
  options?: AssertionOptions,
) => asserts value is T = assertDefined;

export const isNotNull: <T>(value: T | null) => value is T = anyNotNull;
export const assertIsNotNull: <T>(
  value: T | null,
  options?: AssertionOptions,
) => asserts value is T = assertNotNull;

export const isNotNullish: <T>(value: T | null | undefined) => value is NonNullable<T> =
  anyNotNullish;
export const assertIsNotNullish: <T>(
  value: T | null | undefined,
  options?: AssertionOptions,
) => asserts value is NonNullable<T> = assertNotNullish;
