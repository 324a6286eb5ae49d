import type { Check } from '../../../core/internal/node.js';
import { DEFAULT_MAX_ISSUES, type Fault } from './fault.js';

/** How many parts the recursion enters before it returns to its driver, which bounds its stack. */
const STEPS_A_RUN = 100;

type Next = (faults: Fault[]) => Answer;

/**
 * A value's faults. A run that is out of steps gives an unfinished answer instead, and each caller
 * on the way out adds what it would have done next. A driver takes it from there.
 */
export type Answer = Fault[] | { readonly first: Answer; readonly next: Next };

/** The state of the explaining of one value. */
export interface Walk {
  readonly maxIssues: number;
  readonly allRules: boolean | undefined;
  stepsLeft: number;
  /** What is left to do of the calls that earlier runs did not finish, innermost last. */
  readonly waiting: Next[];
  /** How much recursion is left. While `undefined`, a guard is asked before its object is entered. */
  levels?: number | undefined;
  /** The faults of each value under each recursive guard, or `null` while they are being found. */
  seen?: Map<Check, Map<unknown, Fault[] | null>>;
  /** Set on meeting a cycle or too many levels, where only the guard itself has the last word. */
  unsure?: true;
  /** Set when a function or a getter of the user's has thrown. */
  threw?: true;
  /** Set on meeting an intersection, whose members may find the same fault. */
  intersects?: true;
}

/** A walk whose driver starts with no faults. */
export const walkOf = (start: Next, maxIssues = DEFAULT_MAX_ISSUES, allRules?: boolean): Walk => ({
  maxIssues,
  allRules,
  stepsLeft: STEPS_A_RUN,
  waiting: [start],
});

/** Goes on with an answer's faults, now or when they are known. */
export const after = (first: Answer, next: Next): Answer =>
  Array.isArray(first) ? next(first) : { first, next };

/** The same faults with some fields changed. They are copies, as a shared object's are remembered. */
export const amended = (answer: Answer, change: Partial<Fault>): Answer =>
  after(answer, (faults) => faults.map((fault) => ({ ...fault, ...change })));

/**
 * The faults of so many parts in turn, up to the cap. It may go on where the guard stopped, and run
 * a function or a getter that relies on what has failed. So a part that throws is passed over.
 */
export function gather(
  count: number,
  walk: Walk,
  explainAt: (index: number, soFar: readonly Fault[]) => Answer,
): Answer {
  const faults: Fault[] = [];
  let index = 0;
  const next = (found: Answer): Answer => {
    while (Array.isArray(found)) {
      for (const fault of found) if (faults.push(fault) >= walk.maxIssues) return faults;
      if (index >= count) return faults;
      if (--walk.stepsLeft < 0) return { first: [], next };
      try {
        found = explainAt(index++, faults);
      } catch {
        found = [];
        walk.threw = true;
      }
    }
    return { first: found, next };
  };
  return next([]);
}

/** One turn of a driver, which is at most one run. The faults are final once nothing is waiting. */
export function advance(faults: Fault[], walk: Walk): Fault[] {
  walk.stepsLeft = STEPS_A_RUN;
  let answer: Answer;
  try {
    answer = walk.waiting.pop()!(faults);
  } catch {
    answer = [];
    walk.threw = true;
  }
  for (; !Array.isArray(answer); answer = answer.first) walk.waiting.push(answer.next);
  return answer;
}
