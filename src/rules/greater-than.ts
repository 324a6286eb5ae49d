import { boundRule } from './internal/bound-rule.js';
import type { BoundName, Comparable, Rule } from './rule.js';

/**
 * A number, a bigint or a date above the bound. `NaN` and invalid dates fail.
 *
 * @example
 * refine(isDate, greaterThan(new Date(0)))(new Date(1)); // => true
 */
export function greaterThan<B extends number | bigint | Date>(
  bound: B,
): Rule<Comparable<B>, BoundName<'greaterThan', B>> {
  return boundRule(
    'greaterThan',
    bound,
    'more than',
    (measure, limit) => (value) => measure(value) > limit,
  );
}
