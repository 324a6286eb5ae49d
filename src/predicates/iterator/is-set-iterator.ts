import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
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
export const isSetIterator: Guard<Refined<IterableIterator<unknown>, 'setIterator'>> =
  /* @__PURE__ */ leaf((value) => isTaggedIterator(value, 'Set Iterator'), 'Set iterator');

export const assertIsSetIterator: Assertion<Refined<IterableIterator<unknown>, 'setIterator'>> =
  /* @__PURE__ */ assertionOf(isSetIterator);

export const areSetIterators: ArrayGuard<Refined<IterableIterator<unknown>, 'setIterator'>> =
  /* @__PURE__ */ arrayForm(isSetIterator);
