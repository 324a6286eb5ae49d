import { guardOfFields } from '../../composers/internal/object-node.js';
import { isIntersection } from '../../composers/is-intersection.js';
import { isUnion } from '../../composers/is-union.js';
import { literal } from '../../composers/literal.js';
import { optional } from '../../composers/optional.js';
import { partial } from '../../composers/partial.js';
import { recordOf } from '../../composers/record-of.js';
import type { Guard } from '../../core/guard.js';
import { bareNodeOf, type Check } from '../../core/internal/node.js';
import { isNumber } from '../../predicates/primitive/is-number.js';
import { isNumericString } from '../../predicates/string/is-numeric-string.js';
import type { Any } from './any.js';

/** A key type, as its literals and its other members. */
function keysIn(key: Check): { literals: readonly unknown[]; others: readonly Check[] } {
  const node = bareNodeOf(key);
  if (node.kind === 'literal') return { literals: node.values, others: [] };
  return node.kind === 'union' ? node : { literals: [], others: [key] };
}

/** `Record` demands each literal key, and takes any number of the others. */
export function recordFor(key: Check, item: Any, rest?: Any): Any {
  const { literals, others } = keysIn(key);
  const fieldFor = (name: unknown): [string, Any] => [String(name), item];
  if (!others.length) return guardOfFields(literals.map(fieldFor), rest);

  const keyGuards = others.map((other) => (other === isNumber ? isNumericString : other)) as Any[];
  if (literals.length) keyGuards.push(literal(...literals.map(String)));
  const anyKey = keyGuards.length > 1 ? isUnion(...keyGuards) : keyGuards[0];
  const record = recordOf(anyKey as Guard<string>, item);
  // As in TypeScript, a wider member swallows a literal: `string | 'a'` is `string`.
  const demanded = literals.filter((one) => !others.some((other) => other(one))).map(fieldFor);
  return demanded.length ? isIntersection(record, guardOfFields<Any>(demanded, undefined)) : record;
}

/** `Partial` of an object type, or `false` for another type. */
export function partialOf(type: Check): Any | false {
  const node = bareNodeOf(type);
  if (node.kind === 'object') return partial(type as Guard<object>);
  if (node.kind === 'record')
    return recordOf(node.key as Guard<string>, optional(node.guard as Any));
  if (node.kind !== 'intersection') return false;
  const parts = node.guards.map(partialOf);
  return parts.every((part): part is Any => !!part) && isIntersection(...parts);
}
