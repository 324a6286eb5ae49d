import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';

const probe = (value: never): unknown => Symbol.prototype.valueOf.call(value);

/**
 * A boxed `Symbol`, not the primitive.
 *
 * @example
 * isSymbolObject(Object(Symbol())); // => true
 * isSymbolObject(Symbol()); // => false
 */
export const isSymbolObject: Refinement<object & Symbol> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof Symbol || hasBrand(value, 'Symbol', probe)),
  'Symbol object',
);

export const assertIsSymbolObject: Assertion<object & Symbol> =
  /* @__PURE__ */ assertionOf(isSymbolObject);

export const areSymbolObjects: Refinement<(object & Symbol)[]> =
  /* @__PURE__ */ arrayForm(isSymbolObject);
