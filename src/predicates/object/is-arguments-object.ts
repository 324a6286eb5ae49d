import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { tagOf } from '../internal/tag.js';

/**
 * A function's `arguments`.
 *
 * @example
 * function listOf() { return arguments; }
 * isArgumentsObject(listOf()); // => true
 * isArgumentsObject([]); // => false
 */
export const isArgumentsObject: Refinement<
  ArrayLike<unknown> & Iterable<unknown> & { callee: unknown }
> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    tagOf(value) === '[object Arguments]' &&
    !(Symbol.toStringTag in value),
  'arguments object',
);

export const assertIsArgumentsObject: Assertion<
  ArrayLike<unknown> & Iterable<unknown> & { callee: unknown }
> = /* @__PURE__ */ assertionOf(isArgumentsObject);

export const areArgumentsObjects: Refinement<
  (ArrayLike<unknown> & Iterable<unknown> & { callee: unknown })[]
> = /* @__PURE__ */ arrayForm(isArgumentsObject);
