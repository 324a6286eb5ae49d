import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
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
export const isAsyncGeneratorFunction: Guard<
  Refined<
    (...args: unknown[]) => AsyncGenerator<unknown, unknown, unknown>,
    'asyncGeneratorFunction'
  >
> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'function' && inheritedTag(value) === 'AsyncGeneratorFunction',
  'async generator function',
);

export const assertIsAsyncGeneratorFunction: Assertion<
  Refined<
    (...args: unknown[]) => AsyncGenerator<unknown, unknown, unknown>,
    'asyncGeneratorFunction'
  >
> = /* @__PURE__ */ assertionOf(isAsyncGeneratorFunction);

export const areAsyncGeneratorFunctions: ArrayGuard<
  Refined<
    (...args: unknown[]) => AsyncGenerator<unknown, unknown, unknown>,
    'asyncGeneratorFunction'
  >
> = /* @__PURE__ */ arrayForm(isAsyncGeneratorFunction);
