import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isTaggedIterator } from '../internal/tag.js';

/**
 * An iterator over the keys, values or entries of a `Set`.
 *
 * @example
 * isSetIterator(new Set().keys()); // => true
 * isSetIterator(new Map().keys()); // => false
 */
export const isSetIterator: Refinement<IterableIterator<unknown>> = /* @__PURE__ */ leaf(
  (value) => isTaggedIterator(value, 'Set Iterator'),
  'Set iterator',
);

export const assertIsSetIterator: ObjectAssertion<IterableIterator<unknown>> =
  /* @__PURE__ */ assertionOf(isSetIterator);

export const areSetIterators: Refinement<IterableIterator<unknown>[]> =
  /* @__PURE__ */ arrayForm(isSetIterator);
