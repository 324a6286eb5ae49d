import { kindOf } from '../../core/internal/kind-of.js';
import type { Check } from '../../core/internal/node.js';
import type { Issue } from '../../core/issue.js';
import type { ExplainOptions } from '../options.js';
import { DEFAULT_MAX_ISSUES, ROOT, type Fault, type Place } from './fault.js';
import { advance, visit, type Walk } from './walk.js';
import { issueOf } from './wording.js';

export function startWalk(
  value: unknown,
  guard: Check,
  at: Place,
  prunes: boolean,
  maxIssues = DEFAULT_MAX_ISSUES,
): Walk {
  const walk: Walk = { faults: [], stack: [], seen: new Map(), maxIssues, prunes };
  walk.stack.push(visit(walk, [guard, value], at));
  return walk;
}

/** Why a guard said no. There is always at least one fault. */
export function faultsOf(value: unknown, guard: Check, at: Place, maxIssues?: number): Fault[] {
  const walk = startWalk(value, guard, at, true, maxIssues);
  while (advance(walk));
  // A walk finds nothing when the guard gave up on depth, or when a predicate changed its mind.
  return walk.faults.length
    ? walk.faults
    : [
        {
          at,
          code: walk.seen.size ? 'too_deep' : 'wrong_type',
          expected: walk.seen.size ? 'less nesting' : 'valid value',
          received: kindOf(value),
        },
      ];
}

/** A shared object's faults come once for each route to it, and are reported once. */
export const issuesOf = (faults: readonly Fault[], options?: ExplainOptions): Issue[] =>
  [...new Set(faults)]
    .slice(0, Math.max(1, options?.maxIssues ?? DEFAULT_MAX_ISSUES))
    .map((fault) => issueOf(fault, options));

export const diagnose = (value: unknown, guard: Check, options?: ExplainOptions): Issue[] =>
  issuesOf(faultsOf(value, guard, ROOT, options?.maxIssues), options);
