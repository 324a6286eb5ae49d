// The predicates that answer differently from the root's.
import type { Assertion, AssertionOptions, ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { isAsyncFunction } from '../../predicates/function/is-async-function.js';
import { isAsyncGeneratorFunction } from '../../predicates/function/is-async-generator-function.js';
import { isGeneratorFunction } from '../../predicates/function/is-generator-function.js';
import { assertionOf } from '../../predicates/internal/assertion-of.js';
import { leaf } from '../../predicates/internal/leaf.js';
import { hasMethod, tagOf } from '../../predicates/internal/tag.js';
import { isError } from '../../predicates/object/is-error.js';
import { isNativeError as isLanguageError } from '../../predicates/object/is-native-error.js';

type Callable = (...args: unknown[]) => unknown;

export const isFunction: Refinement<Callable> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'function' &&
    !isAsyncFunction(value) &&
    !isGeneratorFunction(value) &&
    !isAsyncGeneratorFunction(value),
  'ordinary function',
);

export const assertIsFunction: Assertion<Callable> = /* @__PURE__ */ assertionOf(isFunction);

export const isPromise: <T = unknown>(value: unknown) => value is Promise<T> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'object' && hasMethod(value, 'then'),
  'thenable object',
);

export const assertIsPromise: <T = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is Promise<T> = /* @__PURE__ */ assertionOf(isPromise);

export const isPlainObject: Refinement<Record<string, unknown>> = /* @__PURE__ */ leaf((value) => {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}, 'plain object');

export const assertIsPlainObject: ObjectAssertion<Record<string, unknown>> =
  /* @__PURE__ */ assertionOf(isPlainObject);

export const isIterator: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
) => value is Iterator<Yield, Return, Next> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'object' && hasMethod(value, 'next'),
  'iterator',
);

export const assertIsIterator: <Yield = unknown, Return = unknown, Next = unknown>(
  value: unknown,
  options?: AssertionOptions,
) => asserts value is Iterator<Yield, Return, Next> = /* @__PURE__ */ assertionOf(isIterator);

export const isNativeError: Refinement<Error> = /* @__PURE__ */ leaf(
  (value) => isLanguageError(value) || (isError(value) && tagOf(value) === '[object DOMException]'),
  'native Error',
);

export const assertIsNativeError: Assertion<Error> = /* @__PURE__ */ assertionOf(isNativeError);
