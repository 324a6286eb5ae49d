import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { inheritedTag } from '../internal/tag.js';

/**
 * A function written with `async`, but not `async function*`. Code compiled for an older target
 * loses the mark.
 *
 * @example
 * isAsyncFunction(async () => 1); // => true
 * isAsyncFunction(() => Promise.resolve(1)); // => false
 */
export const isAsyncFunction: Guard<
  Refined<(...args: unknown[]) => Promise<unknown>, 'asyncFunction'>
> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'function' && inheritedTag(value) === 'AsyncFunction',
  'async function',
);

export const assertIsAsyncFunction: Assertion<
  Refined<(...args: unknown[]) => Promise<unknown>, 'asyncFunction'>
> = /* @__PURE__ */ assertionOf(isAsyncFunction);

export const areAsyncFunctions: ArrayGuard<
  Refined<(...args: unknown[]) => Promise<unknown>, 'asyncFunction'>
> = /* @__PURE__ */ arrayForm(isAsyncFunction);
