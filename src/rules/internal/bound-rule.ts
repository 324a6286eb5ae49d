import { timeOf } from '../../core/internal/members.js';
import { need } from '../../core/internal/misuse.js';
import type { Bound, Check, RuleNode } from '../../core/internal/node.js';
import { ruleOf } from './rule-of.js';

type Numeric = number | bigint;

/** A comparison with a bound. A date is copied, so that changing it later changes no rule. */
export function boundRule<R>(
  name: RuleNode['name'],
  bound: Bound,
  words: string,
  against: (measure: (value: unknown) => Numeric, limit: Numeric) => Check,
): R {
  const isDate = typeof bound === 'object';
  // A value of another kind measures `NaN`, which fails every comparison.
  const measure = isDate
    ? timeOf
    : (value: unknown): Numeric =>
        typeof value === 'number' || typeof value === 'bigint' ? value : NaN;
  const limit = measure(bound);
  need(limit === limit, name, 'a number, a bigint or a valid Date');
  return ruleOf(
    name,
    isDate ? new Date(limit as number) : limit,
    `${words} ${isDate ? new Date(limit as number).toJSON() : limit}`,
    against(measure, limit),
  );
}
