import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { hasMethod } from '../internal/tag.js';

/**
 * A value with a `Symbol.asyncIterator` method.
 *
 * @example
 * isAsyncIterable((async function* () {})()); // => true
 * isAsyncIterable([]); // => false
 */
export const isAsyncIterable: Guard<AsyncIterable<unknown>> = /* @__PURE__ */ leaf(
  (value) => hasMethod(value, Symbol.asyncIterator),
  'async iterable',
);

export const assertIsAsyncIterable: Assertion<AsyncIterable<unknown>> =
  /* @__PURE__ */ assertionOf(isAsyncIterable);

export const areAsyncIterables: ArrayGuard<AsyncIterable<unknown>> =
  /* @__PURE__ */ arrayForm(isAsyncIterable);
