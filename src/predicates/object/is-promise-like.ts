import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { hasMethod } from '../internal/tag.js';

/**
 * An object or a function with a `then` method, which `await` would call.
 *
 * @example
 * isPromiseLike({ then() {} }); // => true
 * isPromiseLike({ then: 1 }); // => false
 */
export const isPromiseLike: Guard<PromiseLike<unknown>> = /* @__PURE__ */ leaf(
  (value) => (typeof value === 'object' || typeof value === 'function') && hasMethod(value, 'then'),
  'thenable',
);

export const assertIsPromiseLike: Assertion<PromiseLike<unknown>> =
  /* @__PURE__ */ assertionOf(isPromiseLike);

export const arePromiseLikes: ArrayGuard<PromiseLike<unknown>> =
  /* @__PURE__ */ arrayForm(isPromiseLike);
