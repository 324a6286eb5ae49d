import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * A value that `for...of` can walk, strings included.
 *
 * @example
 * isIterable('text'); // => true
 * isIterable({}); // => false
 */
export const isIterable: Guard<Iterable<unknown>> = /* @__PURE__ */ leaf(
  // A lookup on a primitive is slow, and so is one through a shared helper.
  (value) =>
    typeof value === 'string' ||
    ((typeof value === 'object' || typeof value === 'function') &&
      typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === 'function'),
  'iterable',
);

export const assertIsIterable: Assertion<Iterable<unknown>> =
  /* @__PURE__ */ assertionOf(isIterable);

export const areIterables: ArrayGuard<Iterable<unknown>> = /* @__PURE__ */ arrayForm(isIterable);
