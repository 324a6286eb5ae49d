// The root's own functions, with signatures that take type arguments. The arguments are taken on trust.
import type { AssertionOptions } from '../../core/assertion.js';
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
  TypedAsyncGeneratorFunction,
  TypedGeneratorFunction,
} from './types.js';

export const isAsyncFunction: <T = unknown>(value: unknown) => value is AsyncFunction<T> =
  anyAsyncFunction as never;
export const assertIsAsyncFunction: <T = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is AsyncFunction<T> = assertAsyncFunction;

export const isGeneratorFunction: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
) => value is TypedGeneratorFunction<Yield, Return, Next> = anyGeneratorFunction as never;
export const assertIsGeneratorFunction: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is TypedGeneratorFunction<Yield, Return, Next> = assertGeneratorFunction;

export const isAsyncGeneratorFunction: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
) => value is TypedAsyncGeneratorFunction<Yield, Return, Next> = anyAsyncGeneratorFunction as never;
export const assertIsAsyncGeneratorFunction: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is TypedAsyncGeneratorFunction<Yield, Return, Next> =
  assertAsyncGeneratorFunction;

export const isGenerator: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
) => value is Generator<Yield, Return, Next> = anyGenerator as never;
export const assertIsGenerator: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is Generator<Yield, Return, Next> = assertGenerator;

export const isAsyncGenerator: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
) => value is AsyncGenerator<Yield, Return, Next> = anyAsyncGenerator as never;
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
