import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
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
export const isBooleanObject: Refinement<object & Boolean> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof Boolean || hasBrand(value, 'Boolean', probe)),
  'Boolean object',
);

export const assertIsBooleanObject: Assertion<object & Boolean> =
  /* @__PURE__ */ assertionOf(isBooleanObject);

export const areBooleanObjects: Refinement<(object & Boolean)[]> =
  /* @__PURE__ */ arrayForm(isBooleanObject);
