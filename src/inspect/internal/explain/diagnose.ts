import { innerMap } from '../../../core/internal/inner-map.js';
import type { Check } from '../../../core/internal/node.js';
import type { Issue } from '../../../core/issue.js';
import type { ExplainOptions } from '../../options.js';
import { DEFAULT_MAX_ISSUES, ROOT, pathOf, type Fault, type Place } from './fault.js';
import { explainGuard } from './kinds.js';
import { advance, refuse, walkOf } from './walk.js';
import { issueOf } from './wording.js';

/** Why a guard said no. There is always at least one fault. */
export function faultsOf(
  value: unknown,
  guard: Check,
  at: Place,
  maxIssues?: number,
  allRules?: boolean,
): Fault[] {
  const walk = walkOf(maxIssues, allRules);
  const search = explainGuard(guard, value, at, walk);
  if (search) walk.calls.push(search);
  while (walk.calls.length) advance(walk);
  if (walk.faults.length) return walk.faults;
  // A walk finds nothing when the guard gave up on depth, or when a predicate changed its mind.
  if (walk.seen) refuse('less nesting', value, at, walk, 'too_deep');
  else refuse('valid value', value, at, walk);
  return walk.faults;
}

type Tree = Map<unknown, Tree>;

/**
 * Whether a fault says something new, and notes it. Two members of an intersection may refuse the
 * same field, and a shared object's faults come once for each route to it.
 */
function isNew({ at, code, expected, message }: Fault, known: Tree): boolean {
  const rule = code === 'failed_rule' && (message ?? expected);
  const end = [code, rule, ...pathOf(at)].reduce<Tree>(innerMap, known);
  return !end.has(null) && !!innerMap(end, null);
}

export function issuesOf(faults: readonly Fault[], options?: ExplainOptions): Issue[] {
  const issues: Issue[] = [];
  const known: Tree = new Map();
  for (const fault of faults) {
    if (faults.length > 1 && !isNew(fault, known)) continue;
    issues.push(issueOf(fault, options));
    if (issues.length >= (options?.maxIssues ?? DEFAULT_MAX_ISSUES)) break;
  }
  return issues;
}

export const diagnose = (value: unknown, guard: Check, options?: ExplainOptions): Issue[] =>
  issuesOf(faultsOf(value, guard, ROOT, options?.maxIssues, options?.allRules), options);
