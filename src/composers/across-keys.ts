import type { Fault, Place } from '../core/internal/fault.js';
import { need } from '../core/internal/misuse.js';
import { nodeOf, type Check } from '../core/internal/node.js';
import { finderOf } from './internal/finder-node.js';
import { needPath } from './internal/need-path.js';
import { needTest } from './internal/need-test.js';
import { noted } from './internal/noted.js';
import { withPath } from './with-path.js';

/** Whether a fault leaves it certain that those keys of the value at a place are good. */
function sparesKeys(names: ReadonlySet<string>, fault: Fault, at: Place): boolean {
  // Another rule may have failed, but a value that is wrong as a whole has no good keys.
  if (fault.at === at) return fault.judged === at;
  // Under an unknown tag, no other key has been checked.
  if (fault.at.up === at && fault.code === 'wrong_tag') return false;
  let field = fault.at;
  while (field.depth > at.depth + 1) field = field.up!;
  return field.up === at && !names.has(String(field.key));
}

function hasPath(rule: Check): boolean {
  const node = nodeOf(rule);
  return node.kind === 'note' && (!!node.path || hasPath(node.guard));
}

/**
 * A rule for `refine` and `pipe` that reads only those keys. It is reported as soon as they are
 * good, whatever the other keys are: at the last of them, unless `withPath` or `withIssues` says
 * otherwise.
 *
 * @example
 * const isSignUp = refine(
 *   objectOf({ email: isEmail, password: isString, again: isString }),
 *   acrossKeys(['password', 'again'], ({ password, again }) => password === again),
 * );
 * const issues = explain({ email: '', password: 'a', again: 'b' }, isSignUp);
 * issues.map(({ path }) => path); // => [['email'], ['again']]
 */
export function acrossKeys<T, K extends keyof T>(
  keys: readonly K[],
  rule: (value: Pick<T, K>) => boolean,
): (value: T) => boolean {
  const all = needPath(keys, 'acrossKeys');
  need(all.length, 'acrossKeys', 'at least one key');
  const test = needTest(rule, 'acrossKeys', 'a rule');
  const names = new Set(all.map(String));
  const ignores = (fault: Fault, at: Place): boolean => sparesKeys(names, fault, at);

  function reportedAt(path: readonly PropertyKey[]): Check {
    const placed = hasPath(test) ? test : withPath(test, path);
    // A `withPath` around this takes the place of the last key, and not of each issue's own path.
    const finder = finderOf(placed);
    if (finder) finder.reportedAt = reportedAt;
    return noted('acrossKeys', placed, { ignores, isPlain: true });
  }
  return reportedAt(all.slice(-1));
}
