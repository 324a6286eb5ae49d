import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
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
export const isGeneratorFunction: Guard<
  Refined<(...args: unknown[]) => Generator<unknown, unknown, unknown>, 'generatorFunction'>
> = /* @__PURE__ */ leaf(
  (value) => typeof value === 'function' && inheritedTag(value) === 'GeneratorFunction',
  'generator function',
);

export const assertIsGeneratorFunction: Assertion<
  Refined<(...args: unknown[]) => Generator<unknown, unknown, unknown>, 'generatorFunction'>
> = /* @__PURE__ */ assertionOf(isGeneratorFunction);

export const areGeneratorFunctions: ArrayGuard<
  Refined<(...args: unknown[]) => Generator<unknown, unknown, unknown>, 'generatorFunction'>
> = /* @__PURE__ */ arrayForm(isGeneratorFunction);
