import type { AssertionOptions } from '../../core/assertion.js';
import { kindOf } from '../../core/internal/kind-of.js';
import type { Loose, Narrowed, Resolved, Undecidable } from '../../core/narrowing.js';
import type { Exactly } from '../../core/refined.js';
import { isArrayWhere } from '../internal/array-form.js';
import { fail } from '../internal/assertion-of.js';

/**
 * The same value by SameValueZero: `NaN` equals itself and `0` equals `-0`. Objects are compared by
 * identity.
 *
 * @example
 * isEqual(NaN, NaN); // => true
 * isEqual({}, {}); // => false
 */
export function isEqual<const T, V>(value: V & Undecidable<V, Loose<T>>, expected: T): boolean;
export function isEqual<const T, V>(
  value: V & Resolved<V>,
  expected: T,
): value is Extract<Narrowed<V, T, Loose<T>>, typeof value>;
export function isEqual<const T>(value: unknown, expected: T): value is Exactly<T>;
export function isEqual<const T>(value: unknown, expected: T): boolean {
  return value === expected || (value !== value && expected !== expected);
}

export function assertIsEqual<const T>(
  value: unknown,
  expected: T,
  options?: AssertionOptions,
): asserts value is T {
  // What a value is compared with may be a secret too.
  if (!isEqual(value, expected)) fail(value, `the given ${kindOf(expected)}`, options);
}

export function areEqual<const T, V>(
  value: V & Resolved<V>,
  expected: T,
): value is Extract<Narrowed<V, T[], [Loose<T>] extends [never] ? never : T[]>, typeof value>;
export function areEqual<const T>(value: unknown, expected: T): value is Exactly<T>[];
export function areEqual<const T>(value: unknown, expected: T): boolean {
  return isArrayWhere(value, (item) => isEqual(item, expected));
}
