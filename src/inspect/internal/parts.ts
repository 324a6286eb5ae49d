import { hasField, type Fields } from '../../core/internal/keys.js';
import { kindOf } from '../../core/internal/kind-of.js';
import {
  nodeOf,
  type Check,
  type LeafNode,
  type Node,
  type RuleNode,
} from '../../core/internal/node.js';
import type { IssueCode } from '../../core/issue.js';
import { either, show } from './fault.js';

/**
 * One thing that must hold for a guard to pass. A string in place of the guard is a refusal, and
 * says what was expected. The key leads to the value, and the code replaces that of its faults.
 */
export type Part = [
  guard: Check | string,
  value: unknown,
  key?: PropertyKey | undefined,
  code?: IssueCode | undefined,
];

/** A key or an item beyond the declared ones. */
const surplus = (rest: Check | undefined, value: unknown, key: PropertyKey): Part =>
  rest && (nodeOf(rest) as LeafNode).name !== 'never'
    ? [rest, value, key]
    : ['nothing', value, key, 'unknown_key'];

/** The parts of a guard, one at a time, so that a walk can stop early in a huge value. */
export function* partsOf(
  check: Check,
  node: Exclude<Node, { kind: 'union' | 'lazy' }>,
  value: unknown,
): Generator<Part, unknown> {
  switch (node.kind) {
    case 'key':
      if (Object(value) !== value) return yield ['object', value];
      return yield hasField(value as object, node.key)
        ? [node.guard, (value as Fields)[node.key], node.key]
        : [node.guard, undefined, node.key, 'missing_key'];
    case 'object': {
      if (kindOf(value) !== 'object' || (node.rest && ArrayBuffer.isView(value)))
        return yield ['object', value];
      let index = 0;
      for (const key of node.keys) {
        const guard = node.guards[index++]!;
        if (hasField(value as object, key)) yield [guard, (value as Fields)[key], key];
        else if (!nodeOf(guard).optional) yield [guard, undefined, key, 'missing_key'];
      }
      if (node.rest) {
        for (const key of Object.keys(value as object)) {
          if (!node.keys.includes(key)) yield surplus(node.rest, (value as Fields)[key], key);
        }
      }
      return;
    }
    case 'array':
      if (!Array.isArray(value)) return yield ['array', value];
      for (let index = 0; index < value.length; index++) yield [node.guard, value[index], index];
      return;
    case 'tuple':
      if (!Array.isArray(value)) return yield ['array', value];
      for (let index = 0; index < value.length || index < node.required; index++) {
        const guard = node.guards[index];
        yield guard
          ? [guard, value[index], index, index < value.length ? undefined : 'missing_key']
          : surplus(node.rest, value[index], index);
      }
      return;
    case 'record':
    case 'map':
    case 'set': {
      const entries = node.open(value);
      if (!entries) return yield [node.label, value];
      let index = 0;
      for (const entry of entries) {
        const [name, item] = node.kind === 'set' ? [index, entry] : (entry as unknown[]);
        const key = typeof name === 'string' || typeof name === 'number' ? name : index;
        index++;
        if (node.key) yield [node.key, name, key, 'wrong_key'];
        yield [node.guard, item, key];
      }
      return;
    }
    case 'intersection':
      for (const guard of node.guards) yield [guard, value];
      return;
    case 'refine':
      yield [node.guard, value];
      for (const guard of node.rules) yield [guard, value, undefined, 'failed_rule'];
      return;
    case 'nonNullable':
      return yield [
        value === null || value === undefined ? 'non-nullish value' : node.guard,
        value,
      ];
    case 'optional':
      return value === undefined || (yield [node.guard, value]);
    case 'nullable':
      return value === null || (yield [node.guard, value]);
    case 'note':
      return yield [node.guard, value];
    case 'literal':
      return (
        check(value) || (yield [either(node.values.map(show)), value, undefined, 'wrong_value'])
      );
    case 'not':
      return check(value) || (yield ['anything else', value]);
    default: {
      // A function's name can be anything.
      const name: unknown =
        node.kind === 'instance'
          ? node.type.name
          : ((node satisfies { kind: 'type' | 'opaque' | 'rule' } as RuleNode).label ??
            (node as LeafNode).name);
      return check(value) || (yield [(typeof name === 'string' && name) || 'valid value', value]);
    }
  }
}
