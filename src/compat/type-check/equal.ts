import type { Exactly, Refined } from '../../core/refined.js';
import { isFilledWith } from './internal/filled.js';

/** `===`, so `NaN` equals nothing. */
export const isEqual = <const T>(value: unknown, expected: T): value is Exactly<T> =>
  value === expected;

export const areEqual = <const T>(
  value: unknown,
  expected: T,
): value is Refined<Exactly<T>[], 'filled'> => isFilledWith(value, (item) => item === expected);
