import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { hasMethod } from '../internal/tag.js';

/**
 * An object with a `next` method, unless it says that it is only async.
 *
 * @example
 * isIterator([].values()); // => true
 * isIterator([]); // => false
 */
export const isIterator: Guard<Iterator<unknown, unknown, unknown>> = /* @__PURE__ */ leaf(
  (value) =>
    hasMethod(value, 'next') &&
    (hasMethod(value, Symbol.iterator) || !hasMethod(value, Symbol.asyncIterator)),
  'iterator',
);

export const assertIsIterator: Assertion<Iterator<unknown, unknown, unknown>> =
  /* @__PURE__ */ assertionOf(isIterator);

export const areIterators: ArrayGuard<Iterator<unknown, unknown, unknown>> =
  /* @__PURE__ */ arrayForm(isIterator);
