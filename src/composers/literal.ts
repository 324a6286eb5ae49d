import type { Guard, RefinedMembers } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import type { Exactly, Primitive } from '../core/value-types.js';
import { literalGuard } from './internal/literal-guard.js';

/**
 * One of the listed primitives, by SameValueZero.
 *
 * @example
 * literal('draft', 'sent')('sent'); // => true
 * literal(NaN)(0 / 0); // => true
 */
export function literal<const T extends readonly Primitive[]>(
  ...values: T
): Guard<
  number extends T['length']
    ? RefinedMembers<T[number], 'literal'>
    : { [K in keyof T]: Exactly<T[K]> }[number]
> {
  need(
    values.every((value) => Object(value) !== value),
    'literal',
    'primitives; spread an array of them',
  );
  return literalGuard(values);
}
