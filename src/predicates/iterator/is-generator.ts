import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isTaggedIterator } from '../internal/tag.js';

/**
 * What a generator function returns.
 *
 * @example
 * isGenerator((function* () {})()); // => true
 * isGenerator([].values()); // => false
 */
export const isGenerator: Guard<Refined<Generator<unknown, unknown, unknown>, 'generator'>> =
  /* @__PURE__ */ leaf((value) => isTaggedIterator(value, 'Generator'), 'generator');

export const assertIsGenerator: Assertion<
  Refined<Generator<unknown, unknown, unknown>, 'generator'>
> = /* @__PURE__ */ assertionOf(isGenerator);

export const areGenerators: ArrayGuard<Refined<Generator<unknown, unknown, unknown>, 'generator'>> =
  /* @__PURE__ */ arrayForm(isGenerator);
