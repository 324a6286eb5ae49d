import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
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
export const isMapIterator: Guard<Refined<IterableIterator<unknown>, 'mapIterator'>> =
  /* @__PURE__ */ leaf((value) => isTaggedIterator(value, 'Map Iterator'), 'Map iterator');

export const assertIsMapIterator: Assertion<Refined<IterableIterator<unknown>, 'mapIterator'>> =
  /* @__PURE__ */ assertionOf(isMapIterator);

export const areMapIterators: ArrayGuard<Refined<IterableIterator<unknown>, 'mapIterator'>> =
  /* @__PURE__ */ arrayForm(isMapIterator);
