import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => Boolean.prototype.valueOf.call(value);

/**
 * A boxed `Boolean`, not the primitive.
 *
 * @example
 * isBooleanObject(Object(false)); // => true
 * isBooleanObject(false); // => false
 */
export const isBooleanObject: Guard<Refined<object & Boolean, 'boxed'>> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof Boolean || hasBrand(value, 'Boolean', probe)),
  'Boolean object',
);

export const assertIsBooleanObject: Assertion<Refined<object & Boolean, 'boxed'>> =
  /* @__PURE__ */ assertionOf(isBooleanObject);

export const areBooleanObjects: ArrayGuard<Refined<object & Boolean, 'boxed'>> =
  /* @__PURE__ */ arrayForm(isBooleanObject);
