import { hasField, type Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import { isOpenRest, nodeOf, type Check, type Node } from '../../../core/internal/node.js';
import type { IssueCode } from '../../../core/issue.js';

/** A value and its guard, or else what was expected in its place. With no key it is the whole value. */
export type Part = readonly [
  guard: Check | string,
  value: unknown,
  key?: PropertyKey | undefined,
  code?: IssueCode,
];

const surplus = (rest: Check | undefined, value: unknown, key: PropertyKey): Part =>
  isOpenRest(rest) ? [rest, value, key] : ['nothing', value, key, 'unknown_key'];

const missing = (guard: Check, key: PropertyKey): Part => [
  guard(undefined) ? 'value' : guard,
  undefined,
  key,
  'missing_key',
];

/**
 * What a guard that has failed asks about a value, in its own order, and nothing where the value
 * is of the wrong kind. Each part is read only when it is wanted.
 */
export function* partsInOrder(node: Node, value: unknown, levelsLeft: number): Generator<Part> {
  const fields = value as Fields;
  let index = 0;
  switch (node.kind) {
    case 'object':
      if (kindOf(value) !== 'object') return;
      for (const key of new Set([...node.keys, ...(node.rest ? Object.keys(fields) : [])])) {
        const guard = node.guards[index++];
        if (!guard) yield surplus(node.rest, fields[key], key);
        else if (hasField(fields, key)) yield [guard, fields[key], key];
        else if (!nodeOf(guard).optional) yield missing(guard, key);
      }
      return;
    case 'key':
      if (Object(value) !== value) return;
      if (hasField(fields, node.key)) yield [node.guard, fields[node.key], node.key];
      else yield missing(node.guard, node.key);
      return;
    case 'array':
      if (!Array.isArray(value)) return;
      for (; index < value.length; index++) yield [node.guard, value[index], index];
      return;
    case 'tuple':
      if (!Array.isArray(value)) return;
      for (; index < value.length; index++) {
        const guard = node.guards[index];
        if (!guard) yield surplus(node.rest, value[index], index);
        else yield [guard, value[index], index];
      }
      if (index < node.required) yield missing(node.guards[index]!, index);
      return;
    case 'record':
    case 'map':
    case 'set':
      for (const entry of node.open(value) || []) {
        const [name, item] = node.kind === 'set' ? [index, entry] : (entry as unknown[]);
        const key = typeof name === 'string' || typeof name === 'number' ? name : index;
        if (node.key) yield [node.key, name, key, 'wrong_key'];
        yield [node.guard, item, key];
        index++;
      }
      return;
    case 'union':
      for (const guard of node.byTag.get(fields?.[node.tag!]) ?? []) yield [guard, value];
      return;
    case 'intersection':
      for (const guard of node.guards) yield [guard, value];
      return;
    case 'refine':
      yield [node.guard, value];
      for (const guard of node.rules) yield [guard, value, undefined, 'failed_rule'];
      return;
    case 'lazy':
      // A primitive inside the last allowed level is no further level.
      if (levelsLeft >= -1) yield [node.resolve(), value];
      yield ['less nesting', value, undefined, 'too_deep'];
      return;
    case 'nonNullable':
      yield [value === null || value === undefined ? 'non-nullish value' : node.guard, value];
      return;
    case 'note':
    case 'optional':
    case 'nullable':
    case 'not':
    case 'type':
    case 'opaque':
    case 'literal':
    case 'instance':
    case 'rule':
    default:
      // The guard inside a `not` has passed, so it is never the one to follow.
      if ('guard' in node) yield [node.guard, value];
  }
}
