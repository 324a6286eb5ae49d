import type { DataType } from './data-type.js';
import { OBJECT_TYPES } from '../internal/object-types.js';

/**
 * The name of a value's type, from a closed set. Any object that has no name of its own there is
 * `'object'`.
 *
 * @example
 * getTypeOf(NaN); // => 'nan'
 * getTypeOf(new WeakMap()); // => 'weakMap'
 */
export function getTypeOf(value: unknown): DataType {
  const type = typeof value;
  if (type === 'bigint') return 'bigInt';
  if (type !== 'object') return value === value ? type : 'nan';
  if (value === null) return 'null';
  return OBJECT_TYPES.find((entry) => entry[1](value))?.[0] ?? 'object';
}
