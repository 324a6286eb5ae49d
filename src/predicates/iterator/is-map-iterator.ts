import type { ObjectAssertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isTaggedIterator } from '../internal/tag.js';

/**
 * An iterator over the keys, values or entries of a `Map`.
 *
 * @example
 * isMapIterator(new Map().keys()); // => true
 * isMapIterator(new Set().keys()); // => false
 */
export const isMapIterator: Refinement<IterableIterator<unknown>> = /* @__PURE__ */ leaf(
  (value) => isTaggedIterator(value, 'Map Iterator'),
  'Map iterator',
);

export const assertIsMapIterator: ObjectAssertion<IterableIterator<unknown>> =
  /* @__PURE__ */ assertionOf(isMapIterator);

export const areMapIterators: Refinement<IterableIterator<unknown>[]> =
  /* @__PURE__ */ arrayForm(isMapIterator);
