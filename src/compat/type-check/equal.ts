import type { Loose, Marked, Narrowed, Resolved, Undecidable } from '../../core/narrowing.js';
import type { Exactly } from '../../core/refined.js';
import { isFilledWith } from './internal/filled.js';

/** `===`, so `NaN` equals nothing. */
export function isEqual<const T, V>(value: V & Undecidable<V, Loose<T>>, expected: T): boolean;
export function isEqual<const T, V>(
  value: V & Resolved<V>,
  expected: T,
): value is Extract<Narrowed<V, T, Loose<T>>, typeof value>;
export function isEqual<const T>(value: unknown, expected: T): value is Exactly<T>;
export function isEqual(value: unknown, expected: unknown): boolean {
  return value === expected;
}

export function areEqual<const T, V>(
  value: V & Resolved<V>,
  expected: T,
): value is Extract<Narrowed<V, T[], T[]>, typeof value>;
export function areEqual<const T>(value: unknown, expected: T): value is Marked<T[], unknown>;
export function areEqual(value: unknown, expected: unknown): boolean {
  return isFilledWith(value, (item) => item === expected);
}
