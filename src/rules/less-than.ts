import { boundRule } from './internal/bound-rule.js';
import type { BoundName, Comparable, Rule } from './rule.js';

/**
 * A number, a bigint or a date below the bound. `NaN` and invalid dates fail.
 *
 * @example
 * refine(isNumber, lessThan(1))(NaN); // => false
 */
export function lessThan<B extends number | bigint | Date>(
  bound: B,
): Rule<Comparable<B>, BoundName<'lessThan', B>> {
  return boundRule(
    'lessThan',
    bound,
    'less than',
    (measure, limit) => (value) => measure(value) < limit,
  );
}
