import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { inheritedTag } from '../internal/tag.js';

/**
 * A function written with `function*`, but not `async function*`. Code compiled for an older
 * target loses the mark.
 *
 * @example
 * isGeneratorFunction(function* () {}); // => true
 * isGeneratorFunction(async function* () {}); // => false
 */
export const isGeneratorFunction: Refinement<
  (...args: unknown[]) => Generator<unknown, unknown, unknown>
> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'function' && inheritedTag(value) === 'GeneratorFunction',
  'generator function',
);

export const assertIsGeneratorFunction: ObjectAssertion<
  (...args: unknown[]) => Generator<unknown, unknown, unknown>
> = /* @__PURE__ */ assertionOf(isGeneratorFunction);

export const areGeneratorFunctions: Refinement<
  ((...args: unknown[]) => Generator<unknown, unknown, unknown>)[]
> = /* @__PURE__ */ arrayForm(isGeneratorFunction);
