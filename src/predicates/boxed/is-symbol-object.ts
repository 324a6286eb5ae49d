import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard, Refined } from '../../core/guard.js';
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
export const isSymbolObject: Guard<Refined<object & Symbol, 'boxed'>> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof Symbol || hasBrand(value, 'Symbol', probe)),
  'Symbol object',
);

export const assertIsSymbolObject: Assertion<Refined<object & Symbol, 'boxed'>> =
  /* @__PURE__ */ assertionOf(isSymbolObject);

export const areSymbolObjects: ArrayGuard<Refined<object & Symbol, 'boxed'>> =
  /* @__PURE__ */ arrayForm(isSymbolObject);
