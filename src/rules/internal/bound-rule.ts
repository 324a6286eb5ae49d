import { timeOf } from '../../core/internal/members.js';
import { need } from '../../core/internal/misuse.js';
import type { Bound, RuleNode } from '../../core/internal/node.js';
import { ruleOf } from './rule-of.js';

type Numeric = number | bigint;

const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'number' || typeof value === 'bigint';

/** A comparison with a bound. A date is copied, so that changing it later changes no rule. */
export function boundRule<R>(
  name: RuleNode['name'],
  bound: Bound,
  words: string,
  against: (limit: Numeric) => (value: Numeric) => boolean,
): R {
  const limit = isNumeric(bound) ? bound : timeOf(bound);
  need(limit === limit, name, 'a number, a bigint or a valid Date');
  const compare = against(limit);
  return isNumeric(bound)
    ? ruleOf(name, bound, `${words} ${bound}`, (value) => isNumeric(value) && compare(value))
    : ruleOf(
        name,
        new Date(limit as number),
        `${words} ${new Date(limit as number).toISOString()}`,
        (value) => compare(timeOf(value)),
      );
}
