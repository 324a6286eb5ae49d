import type { Guard } from '../../core/guard.js';
import type { Fields } from '../../core/internal/keys.js';
import { nodeOf, type Check, type Node } from '../../core/internal/node.js';
import { joined, unionCheck, valuesCheck } from './choices.js';
import { membersCheck, recordCheck, tupleCheck } from './collections.js';
import { spare } from './stamps.js';
import { objectCheck } from './objects.js';
import { lazyCheck } from './recursion.js';

const isUndefined: Check = (value) => value === undefined;
const isNull: Check = (value) => value === null;
const isPresent: Check = (value) => value !== null && value !== undefined;
const isReference = (value: unknown): value is Fields => Object(value) === value;

/** `undefined` where there is nothing to gain, or too few stamps are left. */
function checkOf(node: Node, plain: Check): Check | undefined {
  const { either, both, items, oneField } = spare();
  switch (node.kind) {
    case 'note':
      return rebuild(node.guard);
    case 'literal':
      return node.values.length > 1 ? valuesCheck(node.values) : undefined;
    case 'object':
      return objectCheck(node, plain, rebuild);
    case 'key':
      return oneField.pop()?.(isReference, node.key, rebuild(node.guard), false, false);
    case 'array':
      return items.pop()?.(Array.isArray, 0, rebuild(node.guard));
    case 'tuple':
      return tupleCheck(node, rebuild);
    case 'record':
      return recordCheck(node, rebuild);
    case 'map':
    case 'set':
      return membersCheck(node, rebuild);
    case 'union':
      return unionCheck(node, rebuild);
    case 'optional':
      return joined(either, [isUndefined, node.guard], rebuild);
    case 'nullable':
      return joined(either, [isNull, node.guard], rebuild);
    case 'nonNullable':
      return joined(both, [isPresent, node.guard], rebuild);
    case 'refine':
      return joined(both, [node.guard, ...node.rules], rebuild);
    case 'intersection':
      return joined(both, node.guards, rebuild);
    case 'not':
      return node.make?.(rebuild(node.guard) as Guard<unknown>);
    case 'lazy':
      return lazyCheck(node, rebuild);
    case 'type':
    case 'opaque':
    case 'instance':
    case 'rule':
    default:
      return undefined;
  }
}

/**
 * Every `optional(isString)` is the same check, so such guards are known by what they wrap. The
 * node would not do for the others: a specialized guard shares it with the one that it falls back on.
 */
const identityOf = (node: Node, guard: Check): Check =>
  node.kind === 'array' || node.kind === 'optional' || node.kind === 'nullable'
    ? node.guard
    : guard;

const rebuilt = /* @__PURE__ */ new Map<Node['kind'], WeakMap<Check, Check>>();

/** A check with a guard's answers, made of stamps as far as they last. A part takes them only once. */
export function rebuild(given: Check): Check {
  const node = nodeOf(given);
  const guard = node.ungated ?? given;
  const identity = identityOf(node, guard);
  const known = rebuilt.get(node.kind) ?? new WeakMap<Check, Check>();
  rebuilt.set(node.kind, known);
  if (!known.has(identity)) {
    const check = checkOf(node, guard);
    // The guard itself is not remembered: it may be a specialized one, which would then call itself.
    if (check) known.set(identity, node.share?.(check) ?? check);
  }
  return known.get(identity) ?? guard;
}
