import { innerMap } from '../../../core/internal/inner-map.js';
import { asOneLoop } from '../../../core/internal/loops.js';
import type { Check } from '../../../core/internal/node.js';
import type { Issue } from '../../../core/issue.js';
import type { ExplainOptions } from '../options.js';
import { DEFAULT_MAX_ISSUES, ROOT, pathOf, refusal, type Fault, type Place } from './fault.js';
import { explainValue } from './kinds.js';
import { advance, walkOf, type Walk } from './walk.js';
import { issueOf } from './wording.js';

/** Why a guard said no. There is always at least one fault. */
export function faultsOf(
  value: unknown,
  guard: Check,
  at: Place,
  maxIssues?: number,
  allRules?: boolean,
): Fault[] {
  return asOneLoop(guard, () => {
    const walk: Walk = walkOf(() => explainValue(guard, value, at, walk), maxIssues, allRules);
    let faults: Fault[] = [];
    while (walk.waiting.length) faults = advance(faults, walk);
    if (faults.length) return walk.seen || walk.intersects ? distinct(faults) : faults;
    // A walk finds nothing when the guard gave up on depth, or when a predicate changed its mind.
    return walk.seen
      ? refusal('less nesting', value, at, 'too_deep')
      : refusal('valid value', value, at);
  });
}

type Tree = Map<unknown, Tree>;

/**
 * The first fault for each path and code, and for each rule of a value or a key. Two members of an intersection
 * may refuse the same field, and a shared object's faults come once for each route to it.
 */
function distinct(faults: readonly Fault[]): Fault[] {
  const tree: Tree = new Map();
  return faults.filter(({ at, code, expected, message, word }) => {
    const rule = (code === 'failed_rule' || code === 'wrong_key') && (message ?? expected);
    const entry = [code, rule, rule && word, ...pathOf(at)].reduce<Tree>(innerMap, tree);
    // No key of a path is the tree itself.
    return !entry.has(tree) && entry.set(tree, tree);
  });
}

/** The issues for faults from any source, without repeats and up to the cap. */
export const issuesOf = (faults: readonly Fault[], options?: ExplainOptions): Issue[] =>
  // One fault is the common case, on which the general way is slow.
  faults.length === 1
    ? [issueOf(faults[0]!, options)]
    : distinct(faults)
        .slice(0, Math.max(options?.maxIssues ?? DEFAULT_MAX_ISSUES, 1))
        .map((fault) => issueOf(fault, options));

export const diagnose = (value: unknown, guard: Check, options?: ExplainOptions): Issue[] =>
  faultsOf(value, guard, ROOT, options?.maxIssues, options?.allRules).map((fault) =>
    issueOf(fault, options),
  );
