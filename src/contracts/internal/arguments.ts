import { kindOf } from '../../core/internal/kind-of.js';
import { need, needGuard } from '../../core/internal/misuse.js';
import { nodeOf, requiredCount, type Check } from '../../core/internal/node.js';
import type { Issue } from '../../core/issue.js';
import { ROOT, below, type Fault } from '../../inspect/explain/internal/fault.js';
import { DEFAULT_MAX_ISSUES } from '../../inspect/explain/internal/limits.js';
import { issueOf } from '../../inspect/explain/internal/wording.js';
import type { AnyContract } from '../contract.js';
import { issuesAt } from './issues-at.js';

/** What a contract says of the arguments. */
interface ArgumentCheck {
  readonly accepts: (args: readonly unknown[]) => boolean;
  /** The fast path, for exactly the listed arguments, up to three. A `false` proves nothing. */
  readonly acceptsFew: (count: number, a: unknown, b: unknown, c: unknown) => boolean;
  readonly issuesOf: (args: readonly unknown[]) => Issue[];
}

export function argumentCheck(contract: AnyContract, where: string): ArgumentCheck {
  const { args: listed = [], exactArgs } = contract;
  need(Array.isArray(listed), where, 'an array of guards as args');
  const guards = Array.from(listed, (guard, index) => needGuard(guard, `${where} args[${index}]`));
  const rest = 'rest' in contract ? needGuard(contract.rest, `${where} rest`) : undefined;
  need(!(rest && exactArgs), where, 'rest or exactArgs, not both');
  const most = exactArgs ? guards.length : Infinity;
  // A missing argument is `undefined`, except at the end, where an optional one is not asked about.
  const required = requiredCount(guards.map(nodeOf));
  const countOf = ({ length }: readonly unknown[]): number =>
    Math.max(required, rest ? length : Math.min(length, guards.length));
  const guardAt = (index: number): Check => (index < guards.length ? guards[index]! : rest!);

  const [first, second, third] = guards;
  const few = guards.length <= 3 ? guards.length : -1;

  return {
    acceptsFew: (count, a, b, c) =>
      count === few && (!first || first(a)) && (!second || second(b)) && (!third || third(c)),
    accepts(args) {
      const count = countOf(args);
      for (let index = 0; index < count; index++) if (!guardAt(index)(args[index])) return false;
      return args.length <= most;
    },
    issuesOf(args) {
      const issues: Issue[] = [];
      for (let index = 0; index < countOf(args) && issues.length < DEFAULT_MAX_ISSUES; index++)
        issues.push(...issuesAt(args[index], guardAt(index), index, `arguments[${index}]`));
      if (args.length > most) {
        const received = kindOf(args[most]);
        const fault: Fault = {
          at: below(ROOT, most),
          code: 'unknown_key',
          expected: 'nothing',
          received,
        };
        issues.push(issueOf(fault, { label: 'arguments' }));
      }
      return issues;
    },
  };
}
