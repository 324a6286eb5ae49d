import { timeOf } from '../../core/internal/members.js';
import { need } from '../../core/internal/misuse.js';
import type { Bound, Check, RuleNode } from '../../core/internal/node.js';
import { ruleOf } from './rule-of.js';

type Numeric = number | bigint;

/** A value's place on the bound's scale, or `NaN`, which fails every comparison. */
type Measure = (value: unknown) => Numeric;

const numericOf: Measure = (value) =>
  typeof value === 'number' || typeof value === 'bigint' ? value : NaN;

/** A comparison with a bound. A date is copied, so that changing it later changes no rule. */
export function boundRule<R>(
  name: RuleNode['name'],
  bound: Bound,
  words: string,
  against: (measure: Measure, limit: Numeric) => Check,
): R {
  const measure = typeof bound === 'object' ? timeOf : numericOf;
  const limit = measure(bound);
  need(limit === limit, name, 'a number, a bigint or a valid Date');
  const date = measure === timeOf ? new Date(limit as number) : undefined;
  return ruleOf(
    name,
    date ?? bound,
    `${words} ${date?.toISOString() ?? limit}`,
    against(measure, limit),
  );
}
