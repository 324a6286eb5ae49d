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
  type NoteNode,
  type ObjectNode,
  type RefineNode,
  type RuleNode,
  type UnionNode,
} from '../../../core/internal/node.js';
import { bestBranch } from './best-branch.js';
import { below, oneOfText, type Fault, type Place } from './fault.js';
import { amend, applyNotes, isFull, refuse, type Search, type Walk } from './walk.js';

/** Asking the guard skips a good part quickly, but to ask at every depth would take quadratic time. */
const DEEPEST_ASK = 8;

function explainPart(guard: Check, value: unknown, at: Place, walk: Walk): Search | void {
  const isObject = Object(value) === value;
  const mayAsk = !isObject || (walk.levels === undefined && walk.calls.length < DEEPEST_ASK);
  if (mayAsk && guard(value)) return;
  // A cycle may lead back to any part, and not only to a `lazy`.
  return walk.unsure && isObject && nodeOf(guard).kind !== 'type'
    ? explainOnce(guard, value, at, walk)
    : explainGuard(guard, value, at, walk);
}

/** Adds the faults of a value, or gives the search that will. */
export function explainGuard(guard: Check, value: unknown, at: Place, walk: Walk): Search | void {
  const node = nodeOf(guard);
  switch (node.kind) {
    case 'object':
      return explainObject(node, value, at, walk);
    case 'key':
      return explainKey(node, value, at, walk);
    case 'array':
      return explainList([], 0, node.guard, value, at, walk);
    case 'tuple':
      return explainList(
        node.guards,
        node.required,
        isOpenRest(node.rest) && node.rest,
        value,
        at,
        walk,
      );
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
    case 'lazy':
      return explainLevel(node, value, at, walk);
    case 'note':
      return explainNoted(node, value, at, walk);
    case 'optional':
      return value === undefined ? undefined : explainGuard(node.guard, value, at, walk);
    case 'nullable':
      return value === null ? undefined : explainGuard(node.guard, value, at, walk);
    case 'nonNullable':
      return value === null || value === undefined
        ? refuse('non-nullish value', value, at, walk)
        : explainGuard(node.guard, value, at, walk);
  }
  if (node.kind === 'type' && node.resolve && Object(value) === value)
    return explainLevel(node, value, at, walk);
  if (guard(value)) return;
  switch (node.kind) {
    case 'literal':
      return refuse(oneOfText(node.values), value, at, walk, 'wrong_value');
    case 'not':
      return refuse('anything else', value, at, walk);
    case 'type':
      return refuse(node.label ?? node.name, value, at, walk);
    case 'instance':
      return refuse(wordingOf(node.type.name), value, at, walk);
    case 'rule':
      return explainRule(node, value, at, walk);
    default:
      return refuse(wordingOf(node.label), value, at, walk);
  }
}

/** A function's name can be anything, and a kind from a newer copy may have no label. */
const wordingOf = (name: unknown): string => (typeof name === 'string' && name) || 'valid value';

function* explainMissing(guard: Check, at: Place, walk: Walk): Search {
  const start = walk.faults.length;
  yield explainGuard(guard, undefined, at, walk);
  if (walk.faults.length === start) refuse('value', undefined, at, walk);
  amend(walk.faults, start, (fault) => ({ ...fault, code: 'missing_key', received: 'nothing' }));
}

function explainKey({ key, guard }: KeyNode, value: unknown, at: Place, walk: Walk): Search | void {
  if (Object(value) !== value) return refuse('object', value, at, walk);
  return hasField(value as object, key)
    ? explainPart(guard, (value as Fields)[key], below(at, key), walk)
    : explainMissing(guard, below(at, key), walk);
}

function* explainObject(
  { keys, guards, rest }: ObjectNode,
  value: unknown,
  at: Place,
  walk: Walk,
): Search {
  if (kindOf(value) !== 'object' || (rest && ArrayBuffer.isView(value)))
    return refuse('object', value, at, walk);
  const fields = value as Fields;
  const start = walk.faults.length;
  for (let index = 0; index < keys.length && !isFull(walk, start); index++) {
    const key = keys[index]!;
    const guard = guards[index]!;
    if (hasField(fields, key)) yield explainPart(guard, fields[key], below(at, key), walk);
    else if (!nodeOf(guard).optional) yield explainMissing(guard, below(at, key), walk);
  }
  if (!rest) return;
  const declared = new Set(keys);
  for (const key of Object.keys(fields)) {
    if (isFull(walk, start)) return;
    if (declared.has(key)) continue;
    if (isOpenRest(rest)) yield explainPart(rest, fields[key], below(at, key), walk);
    else refuse('nothing', fields[key], below(at, key), walk, 'unknown_key');
  }
}

function* explainList(
  guards: readonly Check[],
  required: number,
  rest: Check | false,
  value: unknown,
  at: Place,
  walk: Walk,
): Search {
  if (!Array.isArray(value)) return refuse('array', value, at, walk);
  const start = walk.faults.length;
  for (let index = 0; (index < value.length || index < required) && !isFull(walk, start); index++) {
    const guard = guards[index] ?? rest;
    if (!guard) refuse('nothing', value[index], below(at, index), walk, 'unknown_key');
    else if (index < value.length) yield explainPart(guard, value[index], below(at, index), walk);
    else yield explainMissing(guard, below(at, index), walk);
  }
}

function* explainEntries(node: EntriesNode, value: unknown, at: Place, walk: Walk): Search {
  const entries = node.open(value);
  if (!entries) return refuse(node.label, value, at, walk);
  const start = walk.faults.length;
  let position = 0;
  for (const entry of entries) {
    const [key, item] = node.kind === 'set' ? [position, entry] : (entry as unknown[]);
    const place = below(at, typeof key === 'string' || typeof key === 'number' ? key : position);
    const before = walk.faults.length;
    if (node.key) yield explainPart(node.key, key, place, walk);
    amend(walk.faults, before, (fault) => ({ ...fault, code: 'wrong_key' }));
    yield explainPart(node.guard, item, place, walk);
    if (isFull(walk, start)) return;
    position++;
  }
}

function* explainUnion(node: UnionNode, value: unknown, at: Place, walk: Walk): Search {
  const { tag, byTag } = node;
  const isTagged = tag !== undefined && kindOf(value) === 'object';
  const chosen = (isTagged && byTag.get((value as Fields)[tag])) || [];
  const start = walk.faults.length;
  const branches: Fault[][] = [];
  for (const member of isTagged ? [...chosen, ...node.others] : (node.members ?? node.guards)) {
    yield explainPart(member, value, at, walk);
    if (walk.faults.length === start) return;
    branches.push(walk.faults.splice(start));
  }
  if (isTagged && !chosen.length)
    return refuse(
      oneOfText([...byTag.keys()]),
      (value as Fields)[tag],
      below(at, tag),
      walk,
      'wrong_tag',
    );
  if (!branches.length) return refuse('never', value, at, walk);
  for (const fault of bestBranch(isTagged ? branches.slice(0, chosen.length) : branches, at))
    walk.faults.push(fault);
}

function* explainIntersection(
  { guards }: IntersectionNode,
  value: unknown,
  at: Place,
  walk: Walk,
): Search {
  const start = walk.faults.length;
  for (const guard of guards) {
    yield explainPart(guard, value, at, walk);
    const first = walk.faults[start];
    // Wrong fields leave the other members something to say, and a wrong value does not.
    if (isFull(walk, start) || (first?.at === at && !(walk.allRules && first.judged))) return;
  }
}

function* explainRefined(
  { guard, rules }: RefineNode,
  value: unknown,
  at: Place,
  walk: Walk,
): Search {
  const { faults } = walk;
  const start = faults.length;
  yield explainPart(guard, value, at, walk);
  // The rules of an inner `refine` count as this one's own.
  if (faults.slice(start).some(({ judged }) => judged !== at)) return;
  for (const rule of rules) {
    const before = faults.length;
    if (before > start && !walk.allRules) return;
    try {
      if (rule(value)) continue;
    } catch (error) {
      // A rule may rely on an earlier one, and the guard would not have run it.
      if (before > start) continue;
      throw error;
    }
    yield explainGuard(rule, value, at, walk);
    amend(faults, before, (fault) => ({ ...fault, code: 'failed_rule', judged: at }));
  }
}

function explainRule(rule: RuleNode, value: unknown, at: Place, { faults }: Walk): void {
  const key = rule.locate?.(value);
  faults.push({ at, code: 'wrong_type', expected: rule.label, received: kindOf(value), rule });
  if (key !== undefined) applyNotes({ path: [key] }, value, at, faults, faults.length - 1);
}

function* explainNoted(node: NoteNode, value: unknown, at: Place, walk: Walk): Search {
  const start = walk.faults.length;
  yield explainGuard(node.guard, value, at, walk);
  applyNotes(node, value, at, walk.faults, start);
}

/** One level of a recursive guard. */
function* explainLevel(node: LazyNode | LeafNode, value: unknown, at: Place, walk: Walk): Search {
  const { levels } = walk;
  walk.levels = Math.min(levels ?? Infinity, node.maxDepth!) - 1;
  yield explainOnce(node.resolve!(), value, at, walk, node.kind === 'type');
  walk.levels = levels;
}

/** Enters an object only once for each guard, which ends cycles and keeps the walk linear. */
function* explainOnce(
  guard: Check,
  value: unknown,
  at: Place,
  walk: Walk,
  refusesCycle?: boolean,
): Search {
  const { faults, levels = 0 } = walk;
  const seen = innerMap((walk.seen ??= new Map<Check, never>()), guard);
  // Equal primitives in two places are two faults.
  const identity = Object(value) === value ? value : at;
  const known = seen.get(identity);
  if (known) {
    for (const fault of known) faults.push(fault);
  } else if (known === null) {
    walk.unsure = true;
    if (refusesCycle) refuse('no cycle', value, at, walk);
  } else if (levels < (identity === at ? -1 : 0)) {
    // A primitive inside the last allowed level is no further level.
    walk.unsure = true;
    refuse('less nesting', value, at, walk, 'too_deep');
  } else {
    const start = faults.length;
    seen.set(identity, null);
    yield explainGuard(guard, value, at, walk);
    seen.set(identity, [...new Set(faults.slice(start))]);
  }
}
