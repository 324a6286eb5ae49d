import { finderOf, finderRule } from './internal/finder-node.js';
import { needPath } from './internal/need-path.js';
import { noted } from './internal/noted.js';
import type { Hint } from './shape.js';
import type { RuleContext } from './with-message.js';

/**
 * The same rule, whose failure is reported at those keys below the value. It lets a rule about
 * several fields blame one of them. On a guard or a converter, the fault of a field stays there.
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
>(
  rule: G | Hint<'a guard, a rule or a converter'>,
  keys: readonly PropertyKey[],
): G | RuleContext<T>;
// As in `withMessage`, this makes the compiler type an inline guard beside the call first.
export function withPath<T>(
  rule: (value: T) => boolean,
  keys: readonly PropertyKey[],
): (value: T) => boolean;
export function withPath(rule: unknown, keys: readonly PropertyKey[]): unknown {
  const path = needPath(keys, 'withPath');
  const finder = finderOf(rule);
  if (!finder) return noted('withPath', rule, { path });
  if (finder.reportedAt) return finder.reportedAt(path);
  // An issue of `withIssues` that has a path keeps it.
  return finderRule(finder.label, (value) =>
    finder.find(value).map((found) => ({ path, ...found })),
  );
}
