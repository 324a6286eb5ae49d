import { hasField, type Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import {
  nodeOf,
  type Check,
  type LeafNode,
  type Node,
  type RuleNode,
} from '../../../core/internal/node.js';
import { either, show } from './fault.js';
import { enter, type Visit } from './visit.js';

/** A key or an item beyond the declared ones. */
const surplus = (visit: Visit, rest: Check | undefined, key: PropertyKey): Visit =>
  rest && (nodeOf(rest) as LeafNode).name !== 'never'
    ? enter(visit, rest, (visit.value as Fields)[key], key)
    : enter(visit, 'nothing', (visit.value as Fields)[key], key, 'unknown_key');

const field = (visit: Visit, guard: Check, key: PropertyKey, mayOmit?: boolean): Visit =>
  Object.prototype.hasOwnProperty.call(visit.value, key) || hasField(visit.value as object, key)
    ? enter(visit, guard, (visit.value as Fields)[key], key)
    : mayOmit && nodeOf(guard).optional
      ? visit
      : enter(visit, guard, undefined, key, 'missing_key');

/** Enters the part of a guard that has this index, or gives `false` when there is none. */
export function enterPart(
  visit: Visit,
  node: Exclude<Node, { kind: 'union' | 'lazy' }>,
  index: number,
): Visit | false {
  const { value } = visit;
  switch (node.kind) {
    case 'object': {
      const { keys, rest } = node;
      if (!index && (kindOf(value) !== 'object' || (rest && ArrayBuffer.isView(value))))
        return enter(visit, 'object', value);
      // Going on here past the keys that pass spares most of a walk's steps.
      for (; index < keys.length; index = visit.index++) {
        const next = field(visit, node.guards[index]!, keys[index]!, true);
        if (next !== visit) return next;
      }
      const key = rest && (visit.list ??= Object.keys(value as object))[index - keys.length];
      return typeof key === 'string' && (keys.includes(key) ? visit : surplus(visit, rest, key));
    }
    case 'key':
      return (
        !index &&
        (Object(value) === value
          ? field(visit, node.guard, node.key)
          : enter(visit, 'object', value))
      );
    case 'array':
    case 'tuple': {
      if (!Array.isArray(value)) return enter(visit, 'array', value);
      const guard = node.kind === 'tuple' ? node.guards[index] : node.guard;
      const { rest, required = 0 } = node as { rest?: Check; required?: number };
      if (index < value.length)
        return guard ? enter(visit, guard, value[index], index) : surplus(visit, rest, index);
      return index < required && enter(visit, guard!, undefined, index, 'missing_key');
    }
    case 'record':
    case 'map':
    case 'set': {
      if (!index) {
        const entries = node.open(value);
        if (!entries) return enter(visit, node.label, value);
        visit.list = [...entries];
      }
      // Each entry takes two steps: its key, then its item.
      const position = index >> 1;
      if (position >= visit.list!.length) return false;
      const entry = visit.list![position];
      const [name, item] = node.kind === 'set' ? [position, entry] : (entry as unknown[]);
      const key = typeof name === 'string' || typeof name === 'number' ? name : position;
      if (index % 2) return enter(visit, node.guard, item, key);
      return node.key ? enter(visit, node.key, name, key, 'wrong_key') : visit;
    }
    case 'intersection':
      return index < node.guards.length && enter(visit, node.guards[index]!, value);
    case 'refine':
      return index
        ? index <= node.rules.length &&
            enter(visit, node.rules[index - 1]!, value, undefined, 'failed_rule')
        : enter(visit, node.guard, value);
    case 'nonNullable':
      return (
        !index &&
        enter(
          visit,
          value === null || value === undefined ? 'non-nullish value' : node.guard,
          value,
        )
      );
    case 'optional':
      return !index && value !== undefined && enter(visit, node.guard, value);
    case 'nullable':
      return !index && value !== null && enter(visit, node.guard, value);
    case 'note':
      return !index && enter(visit, node.guard, value);
    case 'literal':
      return (
        !visit.guard(value) &&
        enter(visit, either(node.values.map(show)), value, undefined, 'wrong_value')
      );
    case 'not':
      return !visit.guard(value) && enter(visit, 'anything else', value);
    default: {
      // A function's name can be anything.
      const name: unknown =
        node.kind === 'instance'
          ? node.type.name
          : ((node satisfies { kind: 'type' | 'opaque' | 'rule' } as RuleNode).label ??
            (node as LeafNode).name);
      return (
        !visit.guard(value) &&
        enter(visit, (typeof name === 'string' && name) || 'valid value', value)
      );
    }
  }
}
