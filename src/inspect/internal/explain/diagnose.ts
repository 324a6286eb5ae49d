import { innerMap } from '../../../core/internal/inner-map.js';
import { asOneLoop } from '../../../core/internal/loops.js';
import type { Check } from '../../../core/internal/node.js';
import type { Issue } from '../../../core/issue.js';
import type { ExplainOptions } from '../../options.js';
import { DEFAULT_MAX_ISSUES, ROOT, pathOf, refusal, type Fault, type Place } from './fault.js';
import { explainKind } from './kinds.js';
import { advance, isFinal, walkOf } from './walk.js';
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
  let faults: Fault[] = [];
  asOneLoop(guard, () => {
    let answer = explainKind(guard, value, at, walk);
    while (!isFinal(answer, walk)) answer = advance(answer, walk);
    faults = answer;
  });
  if (faults.length) return faults;
  // A walk finds nothing when the guard gave up on depth, or when a predicate changed its mind.
  return walk.seen
    ? refusal('less nesting', value, at, 'too_deep')
    : refusal('valid value', value, at);
}

type Tree = Map<unknown, Tree>;

/**
 * One issue for each path and code, and for each failed rule. Two members of an intersection may
 * refuse the same field, and a shared object's faults come once for each route to it.
 */
export function issuesOf(faults: readonly Fault[], options?: ExplainOptions): Issue[] {
  const issues: Issue[] = [];
  const reported: Tree = new Map();
  for (const fault of faults) {
    const path = pathOf(fault.at);
    const rule = fault.code === 'failed_rule' && (fault.message ?? fault.expected);
    const here = [...path, null, fault.code].reduce<Tree>(innerMap, reported);
    if (here.has(rule)) continue;
    innerMap(here, rule);
    if (issues.push(issueOf(fault, options)) >= (options?.maxIssues ?? DEFAULT_MAX_ISSUES)) break;
  }
  return issues;
}

export const diagnose = (value: unknown, guard: Check, options?: ExplainOptions): Issue[] =>
  issuesOf(faultsOf(value, guard, ROOT, options?.maxIssues, options?.allRules), options);
