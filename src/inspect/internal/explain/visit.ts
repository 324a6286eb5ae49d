import { kindOf } from '../../../core/internal/kind-of.js';
import { nodeOf, type Check, type Node } from '../../../core/internal/node.js';
import type { IssueCode } from '../../../core/issue.js';
import { below, type Fault, type Place } from './fault.js';

/** One search for faults. */
export interface Walk {
  readonly faults: Fault[];
  readonly maxIssues: number;
  /** The faults of each value under each recursive guard, or `null` while its visit is open. */
  seen?: Map<Check, Map<unknown, Fault[] | null>>;
  /** Set on meeting a cycle or too many levels, where only the guard itself has the last word. */
  unsure?: true;
}

/** A value under a guard. Visits link up in place of calls, so a walk can pause and cannot overflow. */
export interface Visit {
  readonly walk: Walk;
  readonly parent: Visit | undefined;
  readonly guard: Check;
  readonly node: Node;
  readonly value: unknown;
  readonly at: Place;
  /** Replaces the code of each fault found inside. */
  readonly code: IssueCode | undefined;
  /** Where this visit's faults begin in the walk's. */
  readonly start: number;
  /** How many steps it has taken. */
  index: number;
  /** How much recursion is left. While `undefined`, no object that its guard passes is entered. */
  levels: number | undefined;
  /** What a step leaves for the next: keys, entries, or the faults of each member of a union. */
  list: unknown[] | undefined;
}

export const visitOf = (
  walk: Walk,
  guard: Check,
  value: unknown,
  at: Place,
  levels?: number,
  parent?: Visit,
  code?: IssueCode,
): Visit => ({
  walk,
  parent,
  guard,
  node: nodeOf(guard),
  value,
  at,
  code,
  start: walk.faults.length,
  index: 0,
  levels,
  list: undefined,
});

/**
 * Takes on one part of a visit, and gives the visit to go on with. A string in place of a guard is
 * a fault, and says what was expected.
 */
export function enter(
  visit: Visit,
  guard: Check | string,
  value: unknown,
  key?: PropertyKey,
  code?: IssueCode,
): Visit {
  const { walk, levels } = visit;
  const passes =
    typeof guard !== 'string' &&
    code !== 'missing_key' &&
    // Asking the guard at every level of a recursive value would take quadratic time.
    (levels === undefined || Object(value) !== value) &&
    guard(value);
  if (passes) return visit;
  const at = key === undefined ? visit.at : below(visit.at, key);
  if (typeof guard !== 'string') return visitOf(walk, guard, value, at, levels, visit, code);
  walk.faults.push({ at, code: code ?? 'wrong_type', expected: guard, received: kindOf(value) });
  return visit;
}
