import { boundRule } from './internal/bound-rule.js';
import type { BoundName, Comparable, Rule } from './rule.js';

/**
 * A number, a bigint or a date at or above the bound. `NaN` and invalid dates fail.
 *
 * @example
 * refine(isNumber, atLeast(18))(18); // => true
 */
export function atLeast<B extends number | bigint | Date>(
  bound: B,
): Rule<Comparable<B>, BoundName<'atLeast', B>> {
  return boundRule(
    'atLeast',
    bound,
    'at least',
    (measure, limit) => (value) => measure(value) >= limit,
  );
}
