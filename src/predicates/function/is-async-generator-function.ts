import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { inheritedTag } from '../internal/tag.js';

/**
 * A function written with `async function*`. Code compiled for an older target loses the mark.
 *
 * @example
 * isAsyncGeneratorFunction(async function* () {}); // => true
 * isAsyncGeneratorFunction(async () => 1); // => false
 */
export const isAsyncGeneratorFunction: Refinement<
  (...args: unknown[]) => AsyncGenerator<unknown, unknown, unknown>
> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'function' && inheritedTag(value) === 'AsyncGeneratorFunction',
  'async generator function',
);

export const assertIsAsyncGeneratorFunction: ObjectAssertion<
  (...args: unknown[]) => AsyncGenerator<unknown, unknown, unknown>
> = /* @__PURE__ */ assertionOf(isAsyncGeneratorFunction);

export const areAsyncGeneratorFunctions: Refinement<
  ((...args: unknown[]) => AsyncGenerator<unknown, unknown, unknown>)[]
> = /* @__PURE__ */ arrayForm(isAsyncGeneratorFunction);
