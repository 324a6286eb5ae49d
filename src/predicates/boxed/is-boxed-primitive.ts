import type { Assertion } from '../../core/assertion.js';
import type { Refinement } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { leaf } from '../internal/leaf.js';
import { isBigIntObject } from './is-bigint-object.js';
import { isBooleanObject } from './is-boolean-object.js';
import { isNumberObject } from './is-number-object.js';
import { isStringObject } from './is-string-object.js';
import { isSymbolObject } from './is-symbol-object.js';

/**
 * An object that wraps a primitive.
 *
 * @example
 * isBoxedPrimitive(Object(1n)); // => true
 * isBoxedPrimitive(1n); // => false
 */
export const isBoxedPrimitive: Refinement<object & (String | Number | Boolean | BigInt | Symbol)> =
  /* @__PURE__ */ leaf(
    (value) =>
      isStringObject(value) ||
      isNumberObject(value) ||
      isBooleanObject(value) ||
      isBigIntObject(value) ||
      isSymbolObject(value),
    'boxed primitive',
  );

export const assertIsBoxedPrimitive: Assertion<
  object & (String | Number | Boolean | BigInt | Symbol)
> = /* @__PURE__ */ assertionOf(isBoxedPrimitive);

export const areBoxedPrimitives: Refinement<
  (object & (String | Number | Boolean | BigInt | Symbol))[]
> = /* @__PURE__ */ arrayForm(isBoxedPrimitive);
