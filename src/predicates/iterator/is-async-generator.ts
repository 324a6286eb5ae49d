import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isTaggedIterator } from '../internal/tag.js';

/**
 * What an async generator function returns.
 *
 * @example
 * isAsyncGenerator((async function* () {})()); // => true
 * isAsyncGenerator((function* () {})()); // => false
 */
export const isAsyncGenerator: Refinement<AsyncGenerator<unknown, unknown, unknown>> =
  /* @__PURE__ */ leaf((value) => isTaggedIterator(value, 'AsyncGenerator'), 'async generator');

export const assertIsAsyncGenerator: ObjectAssertion<AsyncGenerator<unknown, unknown, unknown>> =
  /* @__PURE__ */ assertionOf(isAsyncGenerator);

export const areAsyncGenerators: Refinement<AsyncGenerator<unknown, unknown, unknown>[]> =
  /* @__PURE__ */ arrayForm(isAsyncGenerator);
