import type { Guard } from '../../core/guard.js';
import { kindOf } from '../../core/internal/kind-of.js';
import { need, needGuard } from '../../core/internal/misuse.js';
import { nodeOf, type Check } from '../../core/internal/node.js';
import type { Issue } from '../../core/issue.js';
import { explain } from '../../inspect/explain.js';
import type { AnyContract } from '../contract.js';

/** What a contract says of the arguments. */
export interface ArgumentCheck {
  readonly accepts: (args: readonly unknown[]) => boolean;
  /** The fast path, for exactly the listed arguments, up to three. A `false` proves nothing. */
  readonly acceptsFew: (count: number, a: unknown, b: unknown, c: unknown) => boolean;
  readonly issuesOf: (args: readonly unknown[]) => Issue[];
}

const MOST_ISSUES = 100;

export function argumentCheck(contract: AnyContract, where: string): ArgumentCheck {
  const { args: listed = [], exactArgs } = contract;
  need(Array.isArray(listed), where, 'an array of guards as args');
  const guards = Array.from(listed, (guard, index) => needGuard(guard, `${where} args[${index}]`));
  const rest = 'rest' in contract ? needGuard(contract.rest, `${where} rest`) : undefined;
  need(!(rest && exactArgs), where, 'rest or exactArgs, not both');
  const most = exactArgs ? guards.length : Infinity;
  // A missing argument is `undefined`, except at the end, where an optional one is not asked about.
  const required = guards.map((guard) => !nodeOf(guard).optional).lastIndexOf(true) + 1;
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
      for (let index = 0; index < countOf(args) && issues.length < MOST_ISSUES; index++) {
        for (const issue of explain(args[index], guardAt(index) as Guard<unknown>, {
          label: `arguments[${index}]`,
        }))
          issues.push({ ...issue, path: [index, ...issue.path] });
      }
      if (args.length > most) {
        const received = kindOf(args[most]);
        const message = `Expected nothing at arguments[${most}], got ${received}`;
        issues.push({ code: 'unknown_key', path: [most], expected: 'nothing', received, message });
      }
      return issues;
    },
  };
}
