import type { Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import type { Check, Notes } from '../../../core/internal/node.js';
import type { IssueCode } from '../../../core/issue.js';
import { DEFAULT_MAX_ISSUES, below, type Fault, type Place } from './fault.js';

/** The state of one search for faults. */
export interface Walk {
  readonly faults: Fault[];
  /** The searches that have begun and not ended, innermost last. */
  readonly calls: Search[];
  readonly maxIssues: number;
  readonly allRules: boolean | undefined;
  /** How much recursion is left. While `undefined`, a guard is asked before its object is entered. */
  levels?: number | undefined;
  /** The faults of each value under each recursive guard, or `null` while they are being found. */
  seen?: Map<Check, Map<unknown, Fault[] | null>>;
  /** Set on meeting a cycle or too many levels, where only the guard itself has the last word. */
  unsure?: true;
}

/**
 * The explaining of one value. `yield` is its recursive call: a driver runs what is yielded to its
 * end, and then resumes. So depth uses no stack, and a driver can pause between any two calls.
 */
export type Search = Generator<Search | void, void, void>;

export const walkOf = (maxIssues = DEFAULT_MAX_ISSUES, allRules?: boolean): Walk => ({
  faults: [],
  calls: [],
  maxIssues,
  allRules,
});

/** Takes one step of the innermost search. */
export function advance({ calls }: Walk): void {
  const step = calls[calls.length - 1]!.next();
  if (step.done) calls.pop();
  else if (step.value) calls.push(step.value);
}

export function refuse(
  expected: string,
  value: unknown,
  at: Place,
  walk: Walk,
  code: IssueCode = 'wrong_type',
): void {
  walk.faults.push({ at, code, expected, received: kindOf(value) });
}

/** Whether to stop. Only the faults since `start` count, or an earlier one could pass a bad value. */
export const isFull = ({ faults, maxIssues }: Walk, start: number): boolean =>
  faults.length > start && faults.length >= maxIssues;

/** Changes the faults since `start`. Each is replaced, since a shared object's are remembered. */
export function amend(faults: Fault[], start: number, change: (fault: Fault) => Fault): void {
  for (const fault of faults.splice(start)) faults.push(change(fault));
}

/** Gives the faults since `start` the name, message and path that notes have for their value. */
export function applyNotes(
  { label, message, path }: Notes,
  value: unknown,
  at: Place,
  faults: Fault[],
  start: number,
): void {
  amend(faults, start, (fault) => {
    if (label && fault.at.depth === at.depth) fault = { ...fault, expected: label };
    if (message !== undefined && fault.message === undefined) fault = { ...fault, message };
    if (!path) return fault;
    const there = path.reduce((holder, key) => (holder as Fields | undefined)?.[key], value);
    return { ...fault, at: path.reduce(below, at), received: kindOf(there) };
  });
}
