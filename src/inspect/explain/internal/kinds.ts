// What each kind of node adds to the faults. These functions call each other, so they share a file.
import { innerMap } from '../../../core/internal/inner-map.js';
import { hasField, type Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import {
  isOpenRest,
  nodeOf,
  type Check,
  type EntriesNode,
  type LazyNode,
  type LeafNode,
  type RefineNode,
  type UnionNode,
} from '../../../core/internal/node.js';
import { bestBranch } from './best-branch.js';
import { below, choiceText, refuse, type Fault, type Place } from './fault.js';
import { explainLeaf } from './leaves.js';
import { DEEPEST_ASK } from './limits.js';
import { withNotes } from './notes.js';
import { amendNext, eachPart, type Walk } from './walk.js';

/** Adds the faults of a value, of which there are none if it passes. */
export function explainValue(
  guard: Check,
  value: unknown,
  at: Place,
  walk: Walk,
  isRule?: boolean,
): void {
  const node = nodeOf(guard);
  switch (node.kind) {
    case 'object':
      if (kindOf(value) !== 'object') return refuse('object', value, at, walk);
      if (!node.rest) return explainSlots(node, value, at, walk, node.keys);
      if (ArrayBuffer.isView(value)) return refuse('record', value, at, walk);
      return explainSlots(node, value, at, walk, [
        ...new Set([...node.keys, ...Object.keys(value as Fields)]),
      ]);
    case 'key':
      if (Object(value) !== value) return refuse('object', value, at, walk);
      return explainSlots(node, value, at, walk, [node.key]);
    case 'array':
    case 'tuple':
      if (!Array.isArray(value)) return refuse('array', value, at, walk);
      return explainSlots(node, value, at, walk);
    case 'record':
    case 'map':
    case 'set':
      return explainEntries(node, value, at, walk);
    case 'union':
      return explainUnion(node, value, at, walk);
    case 'intersection':
      walk.intersects = true;
      return eachPart(walk, node.guards.length, (index, start) => {
        const first = walk.faults[start];
        // Wrong fields leave the other members something to say, and a wrong value does not.
        if (first?.at !== at || (walk.allRules && first.judged))
          explainValue(node.guards[index]!, value, at, walk);
      });
    case 'refine':
      return explainRefined(node, value, at, walk);
    case 'note':
      amendNext(walk, (fault) => withNotes(fault, node, value, at, isRule));
      return explainValue(node.guard, value, at, walk, isRule);
    case 'lazy':
      return explainLevel(node, value, at, walk);
    case 'optional':
      return value === undefined ? undefined : explainValue(node.guard, value, at, walk);
    case 'nullable':
      return value === null ? undefined : explainValue(node.guard, value, at, walk);
    case 'nonNullable':
      if (value === null || value === undefined)
        return refuse('non-nullish value', value, at, walk);
      return explainValue(node.guard, value, at, walk);
    case 'type':
    case 'opaque':
    case 'literal':
    case 'instance':
    case 'not':
    case 'rule':
    default:
      if (node.kind === 'type' && node.resolve && Object(value) === value)
        return explainLevel(node, value, at, walk);
      if (!guard(value)) explainLeaf(node, value, at, walk);
  }
}

/** What the container at a place holds under a key. */
function explainItem(guard: Check, value: unknown, at: Place, walk: Walk, key: PropertyKey): void {
  const mayAsk =
    (walk.levels === undefined && at.depth + 1 < DEEPEST_ASK) || Object(value) !== value;
  if (mayAsk && guard(value)) return;
  // A cycle may lead back to any part of a guard, and not only to its `lazy`.
  const explain = walk.unsure && nodeOf(guard).kind !== 'type' ? explainOnce : explainValue;
  explain(guard, value, below(at, key), walk);
}

/** The guards of a container: one for all that it holds, or one each and then one for the rest. */
interface Slots {
  readonly guard?: Check;
  readonly guards?: readonly Check[];
  readonly rest?: Check | undefined;
  readonly required?: number;
}

/** The `keys` of an object, or with none, the items of an array. */
function explainSlots(
  { guard, guards, rest, required = 0 }: Slots,
  value: unknown,
  at: Place,
  walk: Walk,
  keys?: readonly PropertyKey[],
): void {
  const holder = value as Fields;
  const { length } = keys ?? (value as unknown[]);
  eachPart(walk, Math.max(length, required), (index) => {
    const key = keys ? keys[index]! : index;
    const check = guard ?? guards![index] ?? (isOpenRest(rest) && rest);
    if (!check) return refuse('nothing', holder[key], below(at, key), walk, 'unknown_key');
    if (keys ? hasField(holder, key) : index < length)
      return explainItem(check, holder[key], at, walk, key);
    // Only a shape has keys that may be left out.
    if (keys && !guard && nodeOf(check).optional) return;
    amendNext(walk, (fault) => ({ ...fault, code: 'missing_key', received: 'nothing' }));
    if (check(undefined)) refuse('value', undefined, below(at, key), walk);
    else explainValue(check, undefined, below(at, key), walk);
  });
}

function explainEntries(node: EntriesNode, value: unknown, at: Place, walk: Walk): void {
  const opened = node.open(value);
  if (!opened) return refuse(node.label, value, at, walk);
  const entries = [...opened];
  eachPart(walk, entries.length, (index) => {
    const [key, item] =
      node.kind === 'set' ? [index, entries[index]] : (entries[index] as unknown[]);
    const name = typeof key === 'string' || typeof key === 'number' ? key : index;
    // The item waits for its key.
    walk.tasks.push(() => explainItem(node.guard, item, at, walk, name));
    amendNext(walk, (fault) => ({ ...fault, code: 'wrong_key' }));
    if (node.key) explainItem(node.key, key, at, walk, name);
  });
}

/** Tries the members in turn and takes their faults off the list, and then puts back the best of those. */
function explainUnion(node: UnionNode, value: unknown, at: Place, walk: Walk): void {
  const { faults, tasks } = walk;
  const { tag, byTag } = node;
  const isTagged = tag !== undefined && kindOf(value) === 'object';
  const chosen = (isTagged && byTag.get((value as Fields)[tag])) || [];
  const members = isTagged ? chosen.concat(node.others) : (node.members ?? node.guards);
  // Members may share parts, and union within union would then go through those again and again.
  const explain = members.length > 1 && at.depth >= DEEPEST_ASK ? explainOnce : explainValue;
  const start = faults.length;
  const branches: Fault[][] = [];

  function tryNext(): void {
    const member = members[branches.length];
    if (member) {
      tasks.push(() => {
        // A member that passes ends the trying.
        if (faults.length === start) return;
        branches.push(faults.splice(start));
        tryNext();
      });
      return explain(member, value, at, walk);
    }
    // All have failed. A tag says which members were meant. One that names none is a fault.
    if (chosen.length) branches.length = chosen.length;
    else if (isTagged) {
      const tags = [...byTag.keys()];
      const given = (value as Fields)[tag];
      refuse(choiceText(node, tags), given, below(at, tag), walk, 'wrong_tag', tags);
      branches.push(faults.splice(start));
    }
    if (!branches.length) return refuse('never', value, at, walk);
    for (const fault of bestBranch(branches, at)) faults.push(fault);
  }

  tasks.push(tryNext);
}

/** The first part is the guard, and the others are its rules. */
function explainRefined({ guard, rules }: RefineNode, value: unknown, at: Place, walk: Walk): void {
  eachPart(walk, rules.length + 1, (index, start) => {
    if (!index) return explainValue(guard, value, at, walk);
    const rule = rules[index - 1]!;
    // Under `allRules` a failed rule stops no other. The rules of an inner `refine` count too.
    for (; start < walk.faults.length; start++) {
      const fault = walk.faults[start]!;
      if (!(walk.allRules && fault.judged === at) && !nodeOf(rule).ignores?.(fault, at)) return;
    }
    amendNext(walk, (fault) => ({ ...fault, code: 'failed_rule', judged: at }));
    explainValue(rule, value, at, walk, true);
  });
}

/** One level of `lazy`, or of a predicate that recurses. Only the predicate refuses a cycle. */
function explainLevel(node: LazyNode | LeafNode, value: unknown, at: Place, walk: Walk): void {
  const { levels } = walk;
  walk.levels = Math.min(levels ?? Infinity, node.maxDepth!) - 1;
  walk.tasks.push(() => (walk.levels = levels));
  explainOnce(node.resolve!(), value, at, walk, node.kind === 'type');
}

/** Enters an object only once for each guard, which ends cycles and keeps the walk linear. */
function explainOnce(
  guard: Check,
  value: unknown,
  at: Place,
  walk: Walk,
  refusesCycle?: boolean,
): void {
  const { faults, tasks } = walk;
  const seen = innerMap((walk.seen ??= new Map<Check, never>()), guard);
  // Equal primitives in two places are two faults.
  const identity = Object(value) === value ? value : at;
  const known = seen.get(identity);
  const start = faults.length;
  if (known) {
    for (const fault of known) faults.push(fault);
  } else if (known === null) {
    walk.unsure = true;
    if (refusesCycle) refuse('no cycle', value, at, walk);
  } else if ((walk.levels ?? 0) < (identity === at ? -1 : 0)) {
    // A primitive inside the last allowed level is no further level.
    walk.unsure = true;
    refuse('less nesting', value, at, walk, 'too_deep');
  } else {
    seen.set(identity, null);
    tasks.push(
      () => {
        seen.set(identity, [...new Set(faults.splice(start))]);
        explainOnce(guard, value, at, walk);
      },
      () => explainValue(guard, value, at, walk),
    );
  }
}
