import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import type { Primitive } from '../../core/value-types.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';

/**
 * Anything but an object or a function.
 *
 * @example
 * isPrimitive(null); // => true
 * isPrimitive(new Number(1)); // => false
 */
export const isPrimitive: Guard<Primitive> = /* @__PURE__ */ leaf(
  (value) => (typeof value === 'object' ? value === null : typeof value !== 'function'),
  'primitive',
);

export const assertIsPrimitive: Assertion<Primitive> = /* @__PURE__ */ assertionOf(isPrimitive);

export const arePrimitives: ArrayGuard<Primitive> = /* @__PURE__ */ arrayForm(isPrimitive);
