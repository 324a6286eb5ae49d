import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => BigInt.prototype.valueOf.call(value);

/**
 * A boxed `BigInt`, not the primitive.
 *
 * @example
 * isBigIntObject(Object(1n)); // => true
 * isBigIntObject(1n); // => false
 */
export const isBigIntObject: Refinement<object & BigInt> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof BigInt || hasBrand(value, 'BigInt', probe)),
  'BigInt object',
);

export const assertIsBigIntObject: Assertion<object & BigInt> =
  /* @__PURE__ */ assertionOf(isBigIntObject);

export const areBigIntObjects: Refinement<(object & BigInt)[]> =
  /* @__PURE__ */ arrayForm(isBigIntObject);
