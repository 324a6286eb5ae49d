import type { Assertion } from '../../core/assertion.js';
import type { ArrayGuard, Guard } from '../../core/guard.js';
import { arrayForm } from '../internal/array-form.js';
import { assertionOf } from '../internal/assertion-of.js';
import { globalNamed, hasBrand } from '../internal/built-in.js';
import { leaf } from '../internal/leaf.js';
import { isNativeError } from './is-native-error.js';

// Without the global, `Reflect.get` throws too.
const probe = (value: never): unknown =>
  Reflect.get(globalNamed('DOMException')?.prototype as object, 'code', value);

/**
 * An error of any class, a `DOMException` included.
 *
 * @example
 * isError(new RangeError()); // => true
 * isError({ name: 'Error', message: '' }); // => false
 */
export const isError: Guard<Error> = /* @__PURE__ */ leaf(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    (value instanceof Error || isNativeError(value) || hasBrand(value, 'DOMException', probe)),
  'Error',
);

export const assertIsError: Assertion<Error> = /* @__PURE__ */ assertionOf(isError);

export const areErrors: ArrayGuard<Error> = /* @__PURE__ */ arrayForm(isError);
