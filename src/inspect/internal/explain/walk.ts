import type { Check } from '../../../core/internal/node.js';
import { DEFAULT_MAX_ISSUES, type Fault } from './fault.js';

/**
 * The explaining of one value. `yield` is its recursive call: a driver runs what is yielded, and
 * hands back the faults. So depth uses no stack, and a driver can pause between any two calls.
 */
export type Search = Generator<Answer, Answer, Fault[]>;

/** A value's faults, or the search that will find them. */
export type Answer = Fault[] | Search;

/** What the searches for one value share. */
export interface Walk {
  readonly maxIssues: number;
  readonly allRules: boolean | undefined;
  /** The searches that have begun and not ended, innermost last. */
  readonly calls: Search[];
  /** How much recursion is left. While `undefined`, a guard is asked before its object is entered. */
  levels?: number | undefined;
  /** The faults of each value under each recursive guard, or `null` while they are being found. */
  seen?: Map<Check, Map<unknown, Fault[] | null>>;
  /** Set on meeting a cycle or too many levels, where only the guard itself has the last word. */
  unsure?: true;
}

export const walkOf = (maxIssues = DEFAULT_MAX_ISSUES, allRules?: boolean): Walk => ({
  maxIssues,
  allRules,
  calls: [],
});

/** Whether an answer is the walk's last. */
export const isFinal = (answer: Answer, { calls }: Walk): answer is Fault[] =>
  Array.isArray(answer) && !calls.length;

/** Begins a search, or hands faults to the search that asked for them, and gives the next answer. */
export function advance(answer: Answer, { calls }: Walk): Answer {
  if (!Array.isArray(answer)) calls.push(answer);
  // A search that has not begun ignores what it is handed.
  const step = calls[calls.length - 1]!.next(answer as Fault[]);
  if (step.done) calls.pop();
  return step.value;
}

/** The faults of a container's parts, up to the cap. */
export function* gather(parts: Iterable<Answer>, { maxIssues }: Walk): Search {
  const faults: Fault[] = [];
  for (const part of parts) {
    for (const fault of yield part) if (faults.push(fault) >= maxIssues) return faults;
  }
  return faults;
}

/** The same faults with some fields changed. They are copies, as a shared object's are remembered. */
export function* amended(answer: Answer, change: Partial<Fault>): Search {
  return (yield answer).map((fault) => ({ ...fault, ...change }));
}
