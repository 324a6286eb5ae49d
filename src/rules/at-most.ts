import { boundRule } from './internal/bound-rule.js';
import type { BoundName, Comparable, Rule } from './rule.js';

/**
 * A number, a bigint or a date at or below the bound. `NaN` and invalid dates fail.
 *
 * @example
 * refine(isBigInt, atMost(10n))(11n); // => false
 */
export function atMost<B extends number | bigint | Date>(
  bound: B,
): Rule<Comparable<B>, BoundName<'atMost', B>> {
  return boundRule(
    'atMost',
    bound,
    'at most',
    (measure, limit) => (value) => measure(value) <= limit,
  );
}
