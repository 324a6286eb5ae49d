import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * An object or a function, which is TypeScript's `object`. `isObject` refuses functions.
 *
 * @example
 * isNonPrimitive(() => 1); // => true
 * isNonPrimitive(null); // => false
 */
export const isNonPrimitive: Guard<object> = /* @__PURE__ */ leaf(
  (value) => (typeof value === 'object' ? value !== null : typeof value === 'function'),
  'object or function',
);

export const assertIsNonPrimitive: Assertion<object> = /* @__PURE__ */ assertionOf(isNonPrimitive);

export const areNonPrimitives: ArrayGuard<object> = /* @__PURE__ */ arrayForm(isNonPrimitive);
