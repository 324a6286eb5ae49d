import type { AssertionOptions } from '../../core/assertion.js';
import { need } from '../../core/internal/misuse.js';
import type { Narrowed, Resolved, Undecidable } from '../../core/narrowing.js';
import { isArrayWhere } from '../internal/array-form.js';
import { fail } from '../internal/assertion-of.js';
import { OBJECT_TYPES } from '../internal/object-types.js';
import { isFloat } from '../number/is-float.js';
import type { TypeByName, TypeName, TypeNamed, UnsureNamed } from './data-type.js';
import { getTypeOf } from './get-type-of.js';

/** The names that `OBJECT_TYPES` lacks. */
const OTHER_NAMES: readonly TypeName[] = [
  'undefined',
  'null',
  'boolean',
  'number',
  'nan',
  'bigInt',
  'string',
  'symbol',
  'function',
  'object',
];

/**
 * A value for which `getTypeOf` gives that name, or an `'integer'` or a `'float'`. A name that it
 * does not know throws a `TypeError`.
 *
 * @example
 * isOfType(1, 'integer'); // => true
 * isOfType([], 'object'); // => false
 */
export function isOfType<N extends TypeName, V>(
  value: V & Undecidable<V, UnsureNamed<N>>,
  name: N,
): boolean;
export function isOfType<N extends TypeName, V>(
  value: V & Resolved<V>,
  name: N,
): value is Extract<Narrowed<V, TypeByName[N], UnsureNamed<N>>, typeof value>;
export function isOfType<N extends TypeName>(value: unknown, name: N): value is TypeNamed<N>;
export function isOfType<N extends TypeName>(value: unknown, name: N): boolean {
  if (name === 'integer') return Number.isInteger(value);
  if (name === 'float') return isFloat(value);
  if (getTypeOf(value) === name) return true;
  need(
    OTHER_NAMES.includes(name) || OBJECT_TYPES.some((entry) => entry[0] === name),
    'isOfType',
    `a type name, and ${String(name)} is not one`,
  );
  return false;
}

export function assertIsOfType<N extends TypeName>(
  value: unknown,
  name: N,
  options?: AssertionOptions,
): asserts value is TypeByName[N] {
  if (!isOfType(value, name)) fail(value, name, options);
}

export function areOfType<N extends TypeName, V>(
  value: V & Resolved<V>,
  name: N,
): value is Extract<
  Narrowed<V, TypeByName[N][], [UnsureNamed<N>] extends [never] ? never : TypeByName[N][]>,
  typeof value
>;
export function areOfType<N extends TypeName>(value: unknown, name: N): value is TypeNamed<N>[];
export function areOfType<N extends TypeName>(value: unknown, name: N): boolean {
  return isArrayWhere(value, (item) => isOfType(item, name));
}
