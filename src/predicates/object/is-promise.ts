import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { descendsFrom } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';
import { hasMethod } from '../internal/tag.js';

/**
 * A `Promise`. A mere thenable is refused: see `isPromiseLike`.
 *
 * @example
 * isPromise(Promise.resolve()); // => true
 * isPromise({ then() {} }); // => false
 */
export const isPromise: Guard<Promise<unknown>> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof Promise ||
      (Symbol.toStringTag in value && hasMethod(value, 'then') && descendsFrom(value, 'Promise'))),
  'Promise',
);

export const assertIsPromise: Assertion<Promise<unknown>> = /* @__PURE__ */ assertionOf(isPromise);

export const arePromises: ArrayGuard<Promise<unknown>> = /* @__PURE__ */ arrayForm(isPromise);
