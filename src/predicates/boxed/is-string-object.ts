import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => String.prototype.valueOf.call(value);

/**
 * A boxed `String`, not the primitive.
 *
 * @example
 * isStringObject(Object('a')); // => true
 * isStringObject('a'); // => false
 */
export const isStringObject: Refinement<object & String> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof String || hasBrand(value, 'String', probe)),
  'String object',
);

export const assertIsStringObject: Assertion<object & String> =
  /* @__PURE__ */ assertionOf(isStringObject);

export const areStringObjects: Refinement<(object & String)[]> =
  /* @__PURE__ */ arrayForm(isStringObject);
