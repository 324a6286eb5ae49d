import { nodeOf, type Check } from '../../../core/internal/node.js';
import type { Issue } from '../../../core/issue.js';
import type { ExplainOptions } from '../options.js';
import { distinct, mayRepeat } from './distinct.js';
import { ROOT, refuse, type Fault, type Place } from './fault.js';
import { explainValue } from './kinds.js';
import { capOf, doNextTask, walkOf } from './walk.js';
import { issueOf } from './wording.js';

/** Why a guard said no. There is always at least one fault. */
export function faultsOf(
  value: unknown,
  guard: Check,
  at: Place,
  options?: ExplainOptions,
): Fault[] {
  const walk = walkOf(options);
  const { recursion } = nodeOf(guard);
  const doAll = (): void => {
    while (walk.tasks.length) doNextTask(walk);
  };
  walk.tasks.push(() => explainValue(guard, value, at, walk));
  // The walk asks a recursive guard about many parts, and those checks share their work.
  if (recursion) recursion.read(doAll);
  else doAll();
  // A walk finds nothing when the guard gave up on depth, or when a predicate changed its mind.
  if (!walk.faults.length) {
    if (walk.seen) refuse('less nesting', value, at, walk, 'too_deep');
    else refuse('valid value', value, at, walk);
  }
  return walk.seen || walk.intersects ? distinct(walk.faults) : walk.faults;
}

/** The issues for faults from any source, without repeats and up to the cap. */
export const issuesOf = (faults: readonly Fault[], options?: ExplainOptions): Issue[] =>
  (mayRepeat(faults) ? distinct(faults) : faults)
    .slice(0, capOf(options))
    .map((fault) => issueOf(fault, options));

export const diagnose = (value: unknown, guard: Check, options?: ExplainOptions): Issue[] =>
  faultsOf(value, guard, ROOT, options).map((fault) => issueOf(fault, options));
