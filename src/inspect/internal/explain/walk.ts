import type { Check } from '../../../core/internal/node.js';
import { DEFAULT_MAX_ISSUES, type Fault } from './fault.js';

/** How many steps the recursion takes before it returns to its driver, which bounds its stack. */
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

/** A walk whose driver starts from an empty answer. */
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
 * Explaining goes on where the guard stopped, so it may run a function or a getter that relies on
 * what has failed. A part that throws is passed over: only the guard itself can throw at the caller.
 */
function attempt<T>(walk: Walk, explain: (input: T) => Answer, input: T): Answer {
  const { levels } = walk;
  try {
    return explain(input);
  } catch {
    walk.levels = levels;
    walk.threw = true;
    walk.stepsLeft = 0;
    return [];
  }
}

/** The faults of so many parts in turn, added to `faults` up to the cap. */
export function gather(
  count: number,
  walk: Walk,
  explainAt: (index: number) => Answer,
  faults: Fault[] = [],
): Answer {
  let index = 0;
  const next: Next = (found) => {
    for (;;) {
      for (const fault of found) if (faults.push(fault) >= walk.maxIssues) return faults;
      if (index >= count) return faults;
      const first = attempt(walk, explainAt, index++);
      if (!Array.isArray(first) || --walk.stepsLeft < 0) return { first, next };
      found = first;
    }
  };
  return next([]);
}

/** Whether an answer is the walk's last. */
export const isFinal = (answer: Answer, walk: Walk): answer is Fault[] =>
  Array.isArray(answer) && !walk.waiting.length;

/** One turn of a driver, which is at most one run. */
export function advance(answer: Answer, walk: Walk): Answer {
  walk.stepsLeft = STEPS_A_RUN;
  if (Array.isArray(answer)) return attempt(walk, walk.waiting.pop()!, answer);
  walk.waiting.push(answer.next);
  return answer.first;
}
