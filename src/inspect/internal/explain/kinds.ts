// One function for each kind of node. They call each other, which is why they share a file.
import { innerMap } from '../../../core/internal/inner-map.js';
import { hasField, type Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import {
  isOpenRest,
  nodeOf,
  type Check,
  type EntriesNode,
  type IntersectionNode,
  type KeyNode,
  type LazyNode,
  type LeafNode,
  type ObjectNode,
  type RefineNode,
  type TupleNode,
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
  if (--walk.stepsLeft < 0)
    return { first: [], next: () => explainValue(guard, value, at, walk, isRule) };
  const node = nodeOf(guard);
  switch (node.kind) {
    case 'object':
      return explainObject(node, value, at, walk);
    case 'key':
      return explainKey(node, value, at, walk);
    case 'array':
      return explainArray(node.guard, value, at, walk);
    case 'tuple':
      return explainTuple(node, value, at, walk);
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

function explainMissing(guard: Check, at: Place, walk: Walk): Answer {
  return amended(
    guard(undefined) ? refusal('value', undefined, at) : explainValue(guard, undefined, at, walk),
    { code: 'missing_key', received: 'nothing' },
  );
}

/** A key or an item beyond the declared ones. */
function explainSurplus(rest: Check | undefined, value: unknown, at: Place, walk: Walk): Answer {
  return isOpenRest(rest)
    ? explainPart(rest, value, at, walk)
    : refusal('nothing', value, at, 'unknown_key');
}

function explainKey({ key, guard }: KeyNode, value: unknown, at: Place, walk: Walk): Answer {
  if (Object(value) !== value) return refusal('object', value, at);
  return hasField(value as Fields, key)
    ? explainPart(guard, (value as Fields)[key], below(at, key), walk)
    : explainMissing(guard, below(at, key), walk);
}

function explainObject(
  { keys, guards, rest }: ObjectNode,
  value: unknown,
  at: Place,
  walk: Walk,
): Answer {
  if (kindOf(value) !== 'object' || (rest && ArrayBuffer.isView(value)))
    return refusal('object', value, at);
  const fields = value as Fields;
  const allKeys = rest ? [...new Set([...keys, ...Object.keys(fields)])] : keys;
  return gather(allKeys.length, walk, (index) => {
    const key = allKeys[index]!;
    const guard = guards[index];
    if (!guard) return explainSurplus(rest, fields[key], below(at, key), walk);
    if (hasField(fields, key)) return explainPart(guard, fields[key], below(at, key), walk);
    return nodeOf(guard).optional ? [] : explainMissing(guard, below(at, key), walk);
  });
}

function explainArray(guard: Check, value: unknown, at: Place, walk: Walk): Answer {
  if (!Array.isArray(value)) return refusal('array', value, at);
  return gather(value.length, walk, (index) =>
    explainPart(guard, value[index], below(at, index), walk),
  );
}

function explainTuple(
  { guards, required, rest }: TupleNode,
  value: unknown,
  at: Place,
  walk: Walk,
): Answer {
  if (!Array.isArray(value)) return refusal('array', value, at);
  return gather(Math.max(value.length, required), walk, (index) => {
    const guard = guards[index];
    if (!guard) return explainSurplus(rest, value[index], below(at, index), walk);
    return index < value.length
      ? explainPart(guard, value[index], below(at, index), walk)
      : explainMissing(guard, below(at, index), walk);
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
  let passes = false;
  const tried = gather(members.length, walk, (index) =>
    passes
      ? []
      : after(
          (isNested ? explainOnce : explainValue)(members[index]!, value, at, walk),
          (faults) => {
            passes = !faults.length;
            branches.push(faults);
            return [];
          },
        ),
  );
  return after(tried, () => {
    if (passes) return [];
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
  const found: Fault[] = [];
  return gather(
    guards.length,
    walk,
    (index) =>
      // Wrong fields leave the other members something to say, and a wrong value does not.
      found[0]?.at === at && !(walk.allRules && found[0].judged)
        ? []
        : explainValue(guards[index]!, value, at, walk),
    found,
  );
}

function explainRefined(
  { guard, rules }: RefineNode,
  value: unknown,
  at: Place,
  walk: Walk,
): Answer {
  const found: Fault[] = [];
  return gather(
    rules.length + 1,
    walk,
    (index) => {
      if (!index) return explainValue(guard, value, at, walk);
      // The rules of an inner `refine` count as this one's own.
      if (found.some(({ judged }) => judged !== at || !walk.allRules)) return [];
      return amended(explainValue(rules[index - 1]!, value, at, walk, true), {
        code: 'failed_rule',
        judged: at,
      });
    },
    found,
  );
}

/** One level of `lazy`, or of a predicate that recurses. */
function explainLevel(node: LazyNode | LeafNode, value: unknown, at: Place, walk: Walk): Answer {
  const { levels } = walk;
  walk.levels = Math.min(levels ?? Infinity, node.maxDepth!) - 1;
  return after(explainOnce(node.resolve!(), value, at, walk, node.kind === 'type'), (faults) => {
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
