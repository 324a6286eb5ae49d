import { booleanOf } from '../text/boolean-of.js';

/** The values that a field may have, each under itself, and a number under its text too. */
export type Literals = ReadonlyMap<unknown, unknown>;

export function literalsOf(values: readonly unknown[]): Literals {
  const literals = new Map<unknown, unknown>();
  for (const value of values)
    if (typeof value === 'number' || typeof value === 'bigint') literals.set(String(value), value);
  for (const value of values) literals.set(value, value);
  return literals;
}

/** The literal that a text stands for, or else the field as it is. */
export const literalFor = (field: unknown, literals: Literals | undefined): unknown =>
  literals && typeof field === 'string'
    ? (literals.get(field) ?? literals.get(booleanOf(field)) ?? field)
    : field;
