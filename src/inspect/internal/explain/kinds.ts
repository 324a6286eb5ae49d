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
  type Node,
  type NoteNode,
  type ObjectNode,
  type RefineNode,
  type UnionNode,
} from '../../../core/internal/node.js';
import { bestBranch } from './best-branch.js';
import { below, oneOfText, refusal, type Fault, type Place } from './fault.js';
import { explainLeaf } from './leaves.js';
import { withNotes } from './notes.js';
import { amended, gather, type Answer, type Search, type Walk } from './walk.js';

/** Asking the guard skips a good part quickly, but to ask at every depth would take quadratic time. */
const DEEPEST_ASK = 8;

/** The faults of any value. */
export function explainValue(guard: Check, value: unknown, at: Place, walk: Walk): Answer {
  const isObject = Object(value) === value;
  const mayAsk = !isObject || (walk.levels === undefined && walk.calls.length < DEEPEST_ASK);
  if (mayAsk && guard(value)) return [];
  // A cycle may lead back to any part of a guard, and not only to its `lazy`.
  return walk.unsure && isObject && nodeOf(guard).kind !== 'type'
    ? explainOnce(guard, value, at, walk)
    : explainKind(guard, value, at, walk);
}

/** The faults of an object, or of a primitive that the guard has refused. */
export function explainKind(guard: Check, value: unknown, at: Place, walk: Walk): Answer {
  const node = nodeOf(guard);
  switch (node.kind) {
    case 'object':
      return gather(explainObject(node, value, at, walk), walk);
    case 'key':
      return Object(value) === value
        ? explainField(node.guard, node.key, value as Fields, at, walk)
        : refusal('object', value, at);
    case 'array':
    case 'tuple':
      return gather(explainList(node, value, at, walk), walk);
    case 'record':
    case 'map':
    case 'set':
      return gather(explainEntries(node, value, at, walk), walk);
    case 'union':
      return explainUnion(node, value, at, walk);
    case 'intersection':
      return explainIntersection(node, value, at, walk);
    case 'refine':
      return explainRefined(node, value, at, walk);
    case 'note':
      return explainNoted(node, value, at, walk);
    case 'nonNullable':
      return value === null || value === undefined
        ? refusal('non-nullish value', value, at)
        : explainKind(node.guard, value, at, walk);
    case 'optional':
    case 'nullable':
      return explainKind(node.guard, value, at, walk);
    case 'lazy':
      return explainLevel(node, value, at, walk);
    default:
      if (node.kind === 'type' && node.resolve && Object(value) === value)
        return explainLevel(node, value, at, walk);
      return guard(value) ? [] : explainLeaf(node, value, at);
  }
}

function* explainMissing(guard: Check, at: Place, walk: Walk): Search {
  const faults = yield explainValue(guard, undefined, at, walk);
  return amended(faults.length ? faults : refusal('value', undefined, at), {
    code: 'missing_key',
    received: 'nothing',
  });
}

function explainField(
  guard: Check,
  key: PropertyKey,
  value: Fields,
  at: Place,
  walk: Walk,
): Answer {
  return hasField(value, key)
    ? explainValue(guard, value[key], below(at, key), walk)
    : explainMissing(guard, below(at, key), walk);
}

/** A key or an item beyond the declared ones. */
function explainSurplus(rest: Check | undefined, value: unknown, at: Place, walk: Walk): Answer {
  return isOpenRest(rest)
    ? explainValue(rest, value, at, walk)
    : refusal('nothing', value, at, 'unknown_key');
}

function* explainObject(
  { keys, guards, rest }: ObjectNode,
  value: unknown,
  at: Place,
  walk: Walk,
): Generator<Answer> {
  if (kindOf(value) !== 'object' || (rest && ArrayBuffer.isView(value))) {
    yield refusal('object', value, at);
    return;
  }
  const fields = value as Fields;
  for (let index = 0; index < keys.length; index++) {
    if (!nodeOf(guards[index]!).optional || hasField(fields, keys[index]!))
      yield explainField(guards[index]!, keys[index]!, fields, at, walk);
  }
  if (!rest) return;
  const declared = new Set(keys);
  for (const key of Object.keys(fields)) {
    if (!declared.has(key)) yield explainSurplus(rest, fields[key], below(at, key), walk);
  }
}

function* explainList(
  node: Extract<Node, { kind: 'array' | 'tuple' }>,
  value: unknown,
  at: Place,
  walk: Walk,
): Generator<Answer> {
  if (!Array.isArray(value)) {
    yield refusal('array', value, at);
    return;
  }
  for (let index = 0; index < value.length; index++) {
    const guard = node.kind === 'array' ? node.guard : node.guards[index];
    if (guard) yield explainValue(guard, value[index], below(at, index), walk);
    else if (node.kind === 'tuple')
      yield explainSurplus(node.rest, value[index], below(at, index), walk);
  }
  if (node.kind === 'array') return;
  for (let index = value.length; index < node.required; index++)
    yield explainMissing(node.guards[index]!, below(at, index), walk);
}

function* explainEntries(
  node: EntriesNode,
  value: unknown,
  at: Place,
  walk: Walk,
): Generator<Answer> {
  const entries = node.open(value);
  if (!entries) {
    yield refusal(node.label, value, at);
    return;
  }
  let position = 0;
  for (const entry of entries) {
    const [key, item] = node.kind === 'set' ? [position, entry] : (entry as unknown[]);
    const place = below(at, typeof key === 'string' || typeof key === 'number' ? key : position);
    if (node.key) yield amended(explainValue(node.key, key, place, walk), { code: 'wrong_key' });
    yield explainValue(node.guard, item, place, walk);
    position++;
  }
}

function* explainUnion(node: UnionNode, value: unknown, at: Place, walk: Walk): Search {
  const { tag, byTag } = node;
  const isTagged = tag !== undefined && kindOf(value) === 'object';
  const chosen = (isTagged && byTag.get((value as Fields)[tag])) || [];
  const branches: Fault[][] = [];
  const members = isTagged ? [...chosen, ...node.others] : (node.members ?? node.guards);
  // Members may share parts, and union within union would then go through those again and again.
  const isNested = members.length > 1 && walk.calls.length > DEEPEST_ASK && Object(value) === value;
  for (const member of members) {
    const faults = yield (isNested ? explainOnce : explainValue)(member, value, at, walk);
    if (!faults.length) return faults;
    branches.push(faults);
  }
  if (chosen.length) return bestBranch(branches.slice(0, chosen.length), at);
  if (isTagged) {
    const tags = oneOfText([...byTag.keys()]);
    branches.push(refusal(tags, (value as Fields)[tag], below(at, tag), 'wrong_tag'));
  }
  return branches.length ? bestBranch(branches, at) : refusal('never', value, at);
}

function* explainIntersection(
  node: IntersectionNode,
  value: unknown,
  at: Place,
  walk: Walk,
): Search {
  let faults: Fault[] = [];
  for (const guard of node.guards) {
    faults = faults.concat(yield explainValue(guard, value, at, walk));
    // Wrong fields leave the other members something to say, and a wrong value does not.
    if (faults[0]?.at === at && !(walk.allRules && faults[0].judged)) break;
  }
  return faults;
}

function* explainRefined(node: RefineNode, value: unknown, at: Place, walk: Walk): Search {
  let faults = yield explainValue(node.guard, value, at, walk);
  // The rules of an inner `refine` count as this one's own.
  if (faults.some((fault) => fault.judged !== at)) return faults;
  for (const rule of node.rules) {
    if (faults.length && !walk.allRules) break;
    try {
      if (rule(value)) continue;
    } catch (error) {
      // A rule may rely on an earlier one, and the guard would not have run it.
      if (faults.length) continue;
      throw error;
    }
    faults = faults.concat(
      yield amended(explainKind(rule, value, at, walk), { code: 'failed_rule', judged: at }),
    );
  }
  return faults;
}

function* explainNoted(node: NoteNode, value: unknown, at: Place, walk: Walk): Search {
  const faults = yield explainKind(node.guard, value, at, walk);
  return faults.map((fault) => withNotes(fault, node, value, at));
}

/** One level of `lazy`, or of a predicate that recurses. */
function* explainLevel(
  node: Extract<Node, { kind: 'lazy' | 'type' }>,
  value: unknown,
  at: Place,
  walk: Walk,
): Search {
  const { levels } = walk;
  walk.levels = Math.min(levels ?? Infinity, node.maxDepth!) - 1;
  const faults = yield explainOnce(node.resolve!(), value, at, walk, node.kind === 'type');
  walk.levels = levels;
  return faults;
}

/** Enters an object only once for each guard, which ends cycles and keeps the walk linear. */
function* explainOnce(
  guard: Check,
  value: unknown,
  at: Place,
  walk: Walk,
  refusesCycle?: boolean,
): Search {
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
  const faults = [...new Set(yield explainKind(guard, value, at, walk))];
  seen.set(identity, faults);
  return faults;
}
