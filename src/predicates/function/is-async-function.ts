import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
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
export const isAsyncFunction: Refinement<(...args: unknown[]) => Promise<unknown>> =
  /* @__PURE__ */ leaf(
    (value) => typeof value === 'function' && inheritedTag(value) === 'AsyncFunction',
    'async function',
  );

export const assertIsAsyncFunction: ObjectAssertion<(...args: unknown[]) => Promise<unknown>> =
  /* @__PURE__ */ assertionOf(isAsyncFunction);

export const areAsyncFunctions: Refinement<((...args: unknown[]) => Promise<unknown>)[]> =
  /* @__PURE__ */ arrayForm(isAsyncFunction);
