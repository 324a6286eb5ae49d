import type { Fields } from '../../core/internal/keys.js';
import { kindOf } from '../../core/internal/kind-of.js';
import {
  nodeOf,
  type Check,
  type LazyNode,
  type LeafNode,
  type NoteNode,
  type UnionNode,
} from '../../core/internal/node.js';
import { bestBranch } from './best-branch.js';
import { below, either, show, type Fault, type Place } from './fault.js';
import { partsOf, type Part } from './parts.js';

/** A visit in progress. It yields the visits below it in place of calling them, which spares the stack. */
type Visit = Generator<Visit | undefined, void>;

/** One search for faults. */
export interface Walk {
  readonly faults: Fault[];
  readonly maxIssues: number;
  /** The visits in progress, innermost last. */
  readonly stack: Visit[];
  /** Whether to enter no object that its guard passes. That is quicker, but cannot be paused. */
  readonly prunes?: boolean;
  /** The faults of each value under each recursive guard, or `null` while its visit is open. */
  readonly seen: Map<Check, Map<unknown, Fault[] | null>>;
  /** Set on meeting a cycle or too many levels, where only the guard itself has the last word. */
  unsure?: true;
}

function* visitUnion(
  walk: Walk,
  node: UnionNode,
  value: unknown,
  at: Place,
  levels?: number,
): Visit {
  const { faults } = walk;
  const { tag, byTag } = node;
  const start = faults.length;
  const isTagged = tag !== undefined && kindOf(value) === 'object';
  const chosen = isTagged && byTag.get((value as Fields)[tag]);
  const parts = (isTagged ? [...(chosen || []), ...node.others] : node.guards).map(
    (member): Part => [member, value],
  );
  if (isTagged && !chosen)
    parts.push([either([...byTag.keys()].map(show)), (value as Fields)[tag], tag, 'wrong_tag']);
  const branches: Fault[][] = [];
  for (const part of parts.length ? parts : [['never', value] as Part]) {
    yield visit(walk, part, at, levels);
    if (faults.length === start) return;
    branches.push(faults.splice(start));
  }
  for (const fault of bestBranch(chosen ? branches.slice(0, chosen.length) : branches, at))
    faults.push(fault);
}

/** One level of a recursive guard. Each object is visited once, which keeps the walk linear. */
function* visitLevel(
  walk: Walk,
  node: LazyNode,
  value: unknown,
  at: Place,
  levels = Infinity,
): Visit {
  const { faults } = walk;
  const start = faults.length;
  const target = node.resolve();
  const left = Math.min(levels, node.maxDepth) - 1;
  const seen = walk.seen.get(target) ?? new Map<unknown, Fault[] | null>();
  walk.seen.set(target, seen);
  // Equal primitives in two places are two faults.
  const identity = Object(value) === value ? value : at;
  const known = seen.get(identity);
  if (known) for (const fault of known) faults.push(fault);
  else if (known === null) {
    walk.unsure = true;
    // Only `lazy` lets a cycle pass.
    if (node.kind !== 'lazy') yield visit(walk, ['no cycle', value], at);
  } else if (left < (identity === at ? -1 : 0)) {
    walk.unsure = true;
    yield visit(walk, ['less nesting', value, undefined, 'too_deep'], at);
  } else {
    seen.set(identity, null);
    yield visit(walk, [target, value], at, left);
    seen.set(identity, faults.slice(start));
  }
}

/** `levels` is how much recursion is left, and is `undefined` outside any recursive guard. */
export function* visit(
  walk: Walk,
  [guard, value, key, code]: Part,
  up: Place,
  levels?: number,
): Visit {
  const { faults } = walk;
  const start = faults.length;
  const at = key === undefined ? up : below(up, key);
  const isMissing = code === 'missing_key';
  const node = typeof guard === 'string' ? undefined : nodeOf(guard);

  if (node?.kind === 'union') yield visitUnion(walk, node, value, at, levels);
  else if (
    node?.kind === 'lazy' ||
    (Object(value) === value && (node as LeafNode | undefined)?.resolve)
  ) {
    yield visitLevel(walk, node as LazyNode, value, at, levels);
  } else if (node) {
    for (const part of partsOf(guard as Check, node, value)) {
      const [inner, item] = part;
      // Asking the guard at every level of a recursive value would take quadratic time.
      const passes =
        typeof inner !== 'string' &&
        part[3] !== 'missing_key' &&
        ((walk.prunes && levels === undefined) || Object(item) !== item) &&
        inner(item);
      yield passes ? undefined : visit(walk, part, at, levels);
      // Like the guard, run no further check on a value that one has refused.
      if (
        faults.length > start &&
        (faults.length >= walk.maxIssues || node.kind === 'refine' || faults[start]!.at === at)
      )
        break;
    }
  }

  if (!node || (isMissing && faults.length === start)) {
    faults.push({
      at,
      code: code ?? 'wrong_type',
      expected: node ? 'value' : (guard as string),
      received: isMissing ? 'nothing' : kindOf(value),
    });
  } else if (code || node.kind === 'note' || node.kind === 'rule') {
    for (const fault of faults.splice(start)) {
      faults.push({
        at: fault.at,
        code: code ?? fault.code,
        expected:
          (fault.at.depth === at.depth && node.kind === 'note' && node.label) || fault.expected,
        received: isMissing ? 'nothing' : fault.received,
        message: fault.message ?? (node as NoteNode).message,
        rule: node.kind === 'rule' ? node : fault.rule,
      });
    }
  }
}

/** Takes one step, and says whether any are left. */
export function advance({ stack }: Walk): unknown {
  const { done, value } = stack[stack.length - 1]!.next();
  if (done) stack.pop();
  else if (value) stack.push(value);
  return stack.length;
}
