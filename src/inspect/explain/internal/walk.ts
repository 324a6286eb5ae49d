// Explaining is one loop over a stack of tasks, which all add to one list of faults. So depth needs
// no call stack, and `parseAsync` can pause between any two tasks.
//
// The task that was pushed last is done first. So a function pushes what has to follow a part, and
// only then begins on the part, which may push tasks of its own.
import type { Check } from '../../../core/internal/node.js';
import type { ExplainOptions } from '../options.js';
import type { Fault } from './fault.js';
import { DEFAULT_MAX_ISSUES } from './limits.js';

/** The state of the explaining of one value. */
export interface Walk {
  readonly faults: Fault[];
  readonly maxIssues: number;
  readonly allRules: boolean | undefined;
  /** What is left to do. The last is done next. */
  readonly tasks: (() => void)[];
  /** How many more levels of recursion are allowed. It is `undefined` outside recursion. */
  levels?: number | undefined;
  /** The faults of each value under each recursive guard, or `null` while they are being found. */
  seen?: Map<Check, Map<unknown, Fault[] | null>>;
  /** Set on meeting a cycle or too many levels. Then only the guard can say whether the value passes. */
  unsure?: true;
  /** Set on meeting an intersection, whose members may find the same fault. */
  intersects?: true;
}

/** A cap of 0 would stop the work before it had found anything. */
export const capOf = (options?: ExplainOptions): number =>
  Math.max(options?.maxIssues ?? DEFAULT_MAX_ISSUES, 1);

export const walkOf = (options?: ExplainOptions): Walk => ({
  faults: [],
  maxIssues: capOf(options),
  allRules: options?.allRules,
  tasks: [],
});

/** Explains `count` parts, each in full before the next, until they have given `maxIssues` faults. */
export function eachPart(
  { faults, tasks, maxIssues }: Walk,
  count: number,
  explainPart: (index: number, start: number) => void,
): void {
  const start = faults.length;
  let index = 0;
  function next(): void {
    if (faults.length - start >= maxIssues) faults.splice(start + maxIssues);
    else if (index < count) {
      tasks.push(next);
      explainPart(index++, start);
    }
  }
  tasks.push(next);
}

/**
 * Call it before explaining a part: once that part is done, each of its faults is replaced. None is
 * changed in place, since `seen` may hold it.
 */
export function amendNext({ faults, tasks }: Walk, change: (fault: Fault) => Fault): void {
  const start = faults.length;
  tasks.push(() => {
    for (let index = start; index < faults.length; index++) faults[index] = change(faults[index]!);
  });
}
