import { nodeOf, type Check } from '../../../core/internal/node.js';
import type { Issue } from '../../../core/issue.js';
import type { ExplainOptions } from '../options.js';
import { distinct } from './distinct.js';
import { ROOT, refuse, type Fault, type Place } from './fault.js';
import { explainValue } from './kinds.js';
import { capOf, walkOf } from './walk.js';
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
    while (walk.tasks.length) {
      try {
        walk.tasks.pop()!();
      } catch {
        // The walk goes on where the guard stopped, and so may run a function or a getter that relies
        // on what has failed. Such a part is passed over.
      }
    }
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

/** What a conversion or a walk has found. */
interface Findings {
  readonly faults: readonly Fault[];
  readonly allRules?: boolean | undefined;
  /** Set by recursion, which gives a shared object's faults for each route to it. */
  readonly seen?: unknown;
}

/** The issues for faults from any source, without repeats and up to the cap. */
export function issuesOf({ faults, allRules, seen }: Findings, options?: ExplainOptions): Issue[] {
  // One fault is the common case, and can be neither a repeat nor over the cap.
  if (faults.length === 1) return [issueOf(faults[0]!, options)];
  // `distinct` is slow. Where each value is looked at once, a path can come twice only if a rule
  // has put its fault somewhere else, or one value has several faults.
  const mayRepeat =
    seen ||
    allRules ||
    faults.some(({ at, judged = at }, index) => judged !== at || at === faults[index + 1]?.at);
  return (mayRepeat ? distinct(faults) : faults)
    .slice(0, capOf(options))
    .map((fault) => issueOf(fault, options));
}

export const diagnose = (value: unknown, guard: Check, options?: ExplainOptions): Issue[] =>
  faultsOf(value, guard, ROOT, options).map((fault) => issueOf(fault, options));
