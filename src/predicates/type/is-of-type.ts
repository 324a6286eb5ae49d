import type { AssertionOptions } from '../../core/assertion.js';
import { need } from '../../core/internal/misuse.js';
import { isArrayWhere } from '../internal/array-form.js';
import { fail } from '../internal/assertion-of.js';
import { OBJECT_TYPES } from '../internal/object-types.js';
import { isFloat } from '../number/is-float.js';
import type { TypeName, TypeNamed } from './data-type.js';
import { getTypeOf } from './get-type-of.js';

const OTHER_NAMES = /^(undefined|null|boolean|number|nan|bigInt|string|symbol|function|object)$/;

/**
 * A value for which `getTypeOf` gives that name, or an `'integer'` or a `'float'`. A name that it
 * does not know throws a `TypeError`.
 *
 * @example
 * isOfType(1, 'integer'); // => true
 * isOfType([], 'object'); // => false
 */
export function isOfType<N extends TypeName>(value: unknown, name: N): value is TypeNamed<N> {
  if (name === 'integer') return Number.isInteger(value);
  if (name === 'float') return isFloat(value);
  if (getTypeOf(value) === name) return true;
  need(
    OTHER_NAMES.test(name) || OBJECT_TYPES.some((entry) => entry[0] === name),
    'isOfType',
    `a type name, and ${String(name)} is not one`,
  );
  return false;
}

export function assertIsOfType<N extends TypeName>(
  value: unknown,
  name: N,
  options?: AssertionOptions,
): asserts value is TypeNamed<N> {
  if (!isOfType(value, name)) fail(value, name, options);
}

export function areOfType<N extends TypeName>(value: unknown, name: N): value is TypeNamed<N>[] {
  return isArrayWhere(value, (item) => isOfType(item, name));
}
