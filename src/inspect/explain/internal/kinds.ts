// The faults for each kind of node. These functions call each other, which is why they share a file.
import { innerMap } from '../../../core/internal/inner-map.js';
import { hasField, type Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import {
  isOpenRest,
  nodeOf,
  type Check,
  type EntriesNode,
  type IntersectionNode,
  type LazyNode,
  type LeafNode,
  type RefineNode,
  type UnionNode,
} from '../../../core/internal/node.js';
import { bestBranch } from './best-branch.js';
import { below, oneOfText, refusal, type Fault, type Place } from './fault.js';
import { explainLeaf } from './leaves.js';
import { withNotes } from './notes.js';
import { after, amended, gather, type Answer, type Walk } from './walk.js';

/** Asking the guard skips a good part quickly, but to ask at every depth would take quadratic time. */
const DEEPEST_ASK = 8;

/** The faults of a value, of which there are none if it passes. */
export function explainValue(
  guard: Check,
  value: unknown,
  at: Place,
  walk: Walk,
  isRule?: boolean,
): Answer {
  const node = nodeOf(guard);
  switch (node.kind) {
    case 'object':
      return kindOf(value) !== 'object' || (node.rest && ArrayBuffer.isView(value))
        ? refusal('object', value, at)
        : explainSlots(
            node,
            value,
            at,
            walk,
            node.rest ? [...new Set([...node.keys, ...Object.keys(value as Fields)])] : node.keys,
          );
    case 'key':
      return Object(value) !== value
        ? refusal('object', value, at)
        : explainSlots(node, value, at, walk, [node.key]);
    case 'array':
    case 'tuple':
      return Array.isArray(value)
        ? explainSlots(node, value, at, walk)
        : refusal('array', value, at);
    case 'record':
    case 'map':
    case 'set':
      return explainEntries(node, value, at, walk);
    case 'union':
      return explainUnion(node, value, at, walk);
    case 'intersection':
      return explainIntersection(node, value, at, walk);
    case 'refine':
      return explainRefined(node, value, at, walk);
    case 'note':
      return after(explainValue(node.guard, value, at, walk, isRule), (faults) =>
        faults.map((fault) => withNotes(fault, node, value, at, isRule)),
      );
    case 'lazy':
      return explainLevel(node, value, at, walk);
    case 'optional':
      return value === undefined ? [] : explainValue(node.guard, value, at, walk);
    case 'nullable':
      return value === null ? [] : explainValue(node.guard, value, at, walk);
    case 'nonNullable':
      return value === null || value === undefined
        ? refusal('non-nullish value', value, at)
        : explainValue(node.guard, value, at, walk);
    default:
      if (node.kind === 'type' && node.resolve && Object(value) === value)
        return explainLevel(node, value, at, walk);
      return guard(value) ? [] : explainLeaf(node, value, at);
  }
}

/** The faults of what a container holds. */
function explainPart(guard: Check, value: unknown, at: Place, walk: Walk): Answer {
  const mayAsk = Object(value) !== value || (walk.levels === undefined && at.depth < DEEPEST_ASK);
  if (mayAsk && guard(value)) return [];
  // A cycle may lead back to any part of a guard, and not only to its `lazy`.
  return walk.unsure && nodeOf(guard).kind !== 'type'
    ? explainOnce(guard, value, at, walk)
    : explainValue(guard, value, at, walk);
}

/** The guards of a container: one for all that it holds, or one each and then one for the rest. */
interface Slots {
  readonly guard?: Check;
  readonly guards?: readonly Check[];
  readonly rest?: Check | undefined;
  readonly required?: number;
}

/** The faults of the `keys` of an object, or with none, of the items of an array. */
function explainSlots(
  { guard, guards = [], rest, required = 0 }: Slots,
  value: unknown,
  at: Place,
  walk: Walk,
  keys?: readonly PropertyKey[],
): Answer {
  const holder = value as Fields;
  const { length } = keys ?? (value as unknown[]);
  return gather(Math.max(length, required), walk, (index) => {
    const key = keys ? keys[index]! : index;
    const place = below(at, key);
    const check = guard ?? guards[index] ?? (isOpenRest(rest) && rest);
    if (!check) return refusal('nothing', holder[key], place, 'unknown_key');
    if (keys ? hasField(holder, key) : index < length)
      return explainPart(check, holder[key], place, walk);
    // Only a shape has keys that may be left out.
    if (keys && !guard && nodeOf(check).optional) return [];
    return amended(
      check(undefined)
        ? refusal('value', undefined, place)
        : explainValue(check, undefined, place, walk),
      { code: 'missing_key', received: 'nothing' },
    );
  });
}

function explainEntries(node: EntriesNode, value: unknown, at: Place, walk: Walk): Answer {
  const opened = node.open(value);
  if (!opened) return refusal(node.label, value, at);
  const entries = [...opened];
  return gather(entries.length, walk, (index) => {
    const [key, item] =
      node.kind === 'set' ? [index, entries[index]] : (entries[index] as unknown[]);
    const place = below(at, typeof key === 'string' || typeof key === 'number' ? key : index);
    const ofKey = node.key ? explainPart(node.key, key, place, walk) : [];
    return after(amended(ofKey, { code: 'wrong_key' }), (first) =>
      after(explainPart(node.guard, item, place, walk), (second) => first.concat(second)),
    );
  });
}

function explainUnion(node: UnionNode, value: unknown, at: Place, walk: Walk): Answer {
  const { tag, byTag } = node;
  const isTagged = tag !== undefined && kindOf(value) === 'object';
  const chosen = (isTagged && byTag.get((value as Fields)[tag])) || [];
  const members = isTagged ? chosen.concat(node.others) : (node.members ?? node.guards);
  // Members may share parts, and union within union would then go through those again and again.
  const isNested = members.length > 1 && at.depth >= DEEPEST_ASK;
  const branches: Fault[][] = [];
  // A member that passes leaves no branch, and ends the trying.
  const tried = gather(members.length, walk, (index) =>
    branches.length < index
      ? []
      : after(
          (isNested ? explainOnce : explainValue)(members[index]!, value, at, walk),
          (faults) => {
            if (faults.length) branches.push(faults);
            return [];
          },
        ),
  );
  return after(tried, () => {
    if (branches.length < members.length) return [];
    if (chosen.length) return bestBranch(branches.slice(0, chosen.length), at);
    if (isTagged) {
      const tags = [...byTag.keys()];
      branches.push(
        refusal(oneOfText(tags), (value as Fields)[tag], below(at, tag), 'wrong_tag', tags),
      );
    }
    return branches.length ? bestBranch(branches, at) : refusal('never', value, at);
  });
}

function explainIntersection(
  { guards }: IntersectionNode,
  value: unknown,
  at: Place,
  walk: Walk,
): Answer {
  walk.intersects = true;
  return gather(guards.length, walk, (index, [first]) =>
    // Wrong fields leave the other members something to say, and a wrong value does not.
    first?.at === at && !(walk.allRules && first.judged)
      ? []
      : explainValue(guards[index]!, value, at, walk),
  );
}

function explainRefined(
  { guard, rules }: RefineNode,
  value: unknown,
  at: Place,
  walk: Walk,
): Answer {
  return gather(rules.length + 1, walk, (index, soFar) => {
    if (!index) return explainValue(guard, value, at, walk);
    // The rules of an inner `refine` count as this one's own.
    if (soFar.some(({ judged }) => judged !== at || !walk.allRules)) return [];
    return amended(explainValue(rules[index - 1]!, value, at, walk, true), {
      code: 'failed_rule',
      judged: at,
    });
  });
}

/** One level of `lazy`, or of a predicate that recurses. */
function explainLevel(node: LazyNode | LeafNode, value: unknown, at: Place, walk: Walk): Answer {
  const { levels } = walk;
  walk.levels = Math.min(levels ?? Infinity, node.maxDepth!) - 1;
  // `gather` bounds the stack, and lets the count be put back after a throw.
  const answer = gather(1, walk, () =>
    explainOnce(node.resolve!(), value, at, walk, node.kind === 'type'),
  );
  return after(answer, (faults) => {
    walk.levels = levels;
    return faults;
  });
}

/** Enters an object only once for each guard, which ends cycles and keeps the walk linear. */
function explainOnce(
  guard: Check,
  value: unknown,
  at: Place,
  walk: Walk,
  refusesCycle?: boolean,
): Answer {
  const seen = innerMap((walk.seen ??= new Map<Check, never>()), guard);
  // Equal primitives in two places are two faults.
  const identity = Object(value) === value ? value : at;
  const known = seen.get(identity);
  if (known) return known;
  if (known === null) {
    walk.unsure = true;
    return refusesCycle ? refusal('no cycle', value, at) : [];
  }
  // A primitive inside the last allowed level is no further level.
  if ((walk.levels ?? 0) < (identity === at ? -1 : 0)) {
    walk.unsure = true;
    return refusal('less nesting', value, at, 'too_deep');
  }
  seen.set(identity, null);
  return after(explainValue(guard, value, at, walk), (found) => {
    const faults = [...new Set(found)];
    seen.set(identity, faults);
    return faults;
  });
}
