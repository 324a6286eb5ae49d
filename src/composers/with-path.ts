import { need } from '../core/internal/misuse.js';
import { noted } from './internal/noted.js';
import type { RuleContext } from './with-message.js';

const isKey = (key: unknown): boolean =>
  typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';

/**
 * The same rule, whose failure is reported at those keys below the value. It lets a rule about
 * several fields blame one of them.
 *
 * @example
 * const isRange = refine(
 *   objectOf({ from: isNumber, to: isNumber }),
 *   withPath(({ from, to }) => from <= to, ['to']),
 * );
 * explain({ from: 2, to: 1 }, isRange)[0]?.path; // => ['to']
 */
export function withPath<
  G extends ((value: T) => boolean) | { readonly '~convert': unknown },
  T = never,
>(rule: G, keys: readonly PropertyKey[]): G | RuleContext<T>;
// As in `withMessage`, this makes the compiler type an inline guard beside the call first.
export function withPath<T>(
  rule: (value: T) => boolean,
  keys: readonly PropertyKey[],
): (value: T) => boolean;
export function withPath(rule: unknown, keys: readonly PropertyKey[]): unknown {
  const path = Array.isArray(keys) && Array.from<PropertyKey>(keys);
  need(path && path.every(isKey), 'withPath', "an array of keys, such as ['lines', 0]");
  return noted('withPath', rule, { path });
}
