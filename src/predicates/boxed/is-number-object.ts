import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => Number.prototype.valueOf.call(value);

/**
 * A boxed `Number`, not the primitive.
 *
 * @example
 * isNumberObject(Object(1)); // => true
 * isNumberObject(1); // => false
 */
export const isNumberObject: Refinement<object & Number> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof Number || hasBrand(value, 'Number', probe)),
  'Number object',
);

export const assertIsNumberObject: Assertion<object & Number> =
  /* @__PURE__ */ assertionOf(isNumberObject);

export const areNumberObjects: Refinement<(object & Number)[]> =
  /* @__PURE__ */ arrayForm(isNumberObject);
