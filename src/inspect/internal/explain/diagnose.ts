import { kindOf } from '../../../core/internal/kind-of.js';
import type { Check } from '../../../core/internal/node.js';
import type { Issue } from '../../../core/issue.js';
import type { ExplainOptions } from '../../options.js';
import { DEFAULT_MAX_ISSUES, ROOT, type Fault, type Place } from './fault.js';
import { visitOf, type Visit, type Walk } from './visit.js';
import { advance } from './walk.js';
import { issueOf } from './wording.js';

/** Why a guard said no. There is always at least one fault. */
export function faultsOf(
  value: unknown,
  guard: Check,
  at: Place,
  maxIssues = DEFAULT_MAX_ISSUES,
): Fault[] {
  const walk: Walk = { faults: [], maxIssues };
  let visit: Visit | undefined = visitOf(walk, guard, value, at);
  while (visit) visit = advance(visit);
  const { faults, seen } = walk;
  // A walk finds nothing when the guard gave up on depth, or when a predicate changed its mind.
  if (!faults.length) {
    faults.push({
      at,
      code: seen ? 'too_deep' : 'wrong_type',
      expected: seen ? 'less nesting' : 'valid value',
      received: kindOf(value),
    });
  }
  return distinctFaults(walk);
}

/** A shared object's faults come once for each route to it, and are reported once. */
export const distinctFaults = ({ faults, seen }: Walk): Fault[] =>
  seen ? [...new Set(faults)] : faults;

export function issuesOf(faults: readonly Fault[], options?: ExplainOptions): Issue[] {
  const issues: Issue[] = [];
  for (const fault of faults) {
    if (issues.push(issueOf(fault, options)) >= (options?.maxIssues ?? DEFAULT_MAX_ISSUES)) break;
  }
  return issues;
}

export const diagnose = (value: unknown, guard: Check, options?: ExplainOptions): Issue[] =>
  issuesOf(faultsOf(value, guard, ROOT, options?.maxIssues), options);
