import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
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
export const isAsyncGenerator: Guard<
  Refined<AsyncGenerator<unknown, unknown, unknown>, 'asyncGenerator'>
> = /* @__PURE__ */ leaf((value) => isTaggedIterator(value, 'AsyncGenerator'), 'async generator');

export const assertIsAsyncGenerator: Assertion<
  Refined<AsyncGenerator<unknown, unknown, unknown>, 'asyncGenerator'>
> = /* @__PURE__ */ assertionOf(isAsyncGenerator);

export const areAsyncGenerators: ArrayGuard<
  Refined<AsyncGenerator<unknown, unknown, unknown>, 'asyncGenerator'>
> = /* @__PURE__ */ arrayForm(isAsyncGenerator);
