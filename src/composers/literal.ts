import type { Through } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import type { Loose } from '../core/narrowing.js';
import type { Primitive } from '../core/value-types.js';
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
): Through<
  never,
  T[number],
  number extends T['length'] ? T[number] : { [K in keyof T]: Loose<T[K]> }[number]
> {
  need(
    values.every((value) => Object(value) !== value),
    'literal',
    'primitives; spread an array of them',
  );
  return literalGuard(values);
}
