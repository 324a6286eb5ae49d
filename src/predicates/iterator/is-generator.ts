import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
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
export const isGenerator: Refinement<Generator<unknown, unknown, unknown>> = /* @__PURE__ */ leaf(
  (value) => isTaggedIterator(value, 'Generator'),
  'generator',
);

export const assertIsGenerator: ObjectAssertion<Generator<unknown, unknown, unknown>> =
  /* @__PURE__ */ assertionOf(isGenerator);

export const areGenerators: Refinement<Generator<unknown, unknown, unknown>[]> =
  /* @__PURE__ */ arrayForm(isGenerator);
