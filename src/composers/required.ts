import type { Guard } from '../core/guard.js';
import { nodeOf, withNode, type Check } from '../core/internal/node.js';
import { fieldsOf, guardOfFields, objectNodeOf } from './internal/object-node.js';
import { isDefined } from '../predicates/primitive/is-defined.js';
import { isIntersection } from './is-intersection.js';
import { nullable } from './nullable.js';
import type { DeclaredKeys, Derived } from './shape.js';

/** A field's guard without its optional layers, and refusing `undefined`. */
function defined(field: Check): Check {
  const node = nodeOf(field);
  if (node.kind === 'optional') return defined(node.guard);
  if (node.kind === 'nullable') return nullable(defined(node.guard) as Guard<unknown>);
  if (node.kind === 'note') {
    const guard = defined(node.guard);
    return withNode((value) => guard(value), { ...node, guard, optional: false });
  }
  // Only these kinds can let `undefined` through, and asking the others could run a user's code.
  const mayAccept =
    /^(opaque|lazy|union|intersection|not|refine)$/.test(node.kind) || field(undefined);
  return mayAccept ? isIntersection(isDefined, field as Guard<unknown>) : field;
}

/**
 * An object guard whose optional keys must be there and not `undefined`. `null` stays allowed.
 *
 * @example
 * required(objectOf({ nick: optional(isString) }))({ nick: undefined }); // => false
 */
export function required<T extends object>(
  guard: Guard<T>,
): Guard<Derived<T, AllRequired<DeclaredKeys<T>>>> {
  const node = objectNodeOf(guard, 'required');
  return guardOfFields(
    fieldsOf(node).map(([key, field]) => [key, nodeOf(field).optional ? defined(field) : field]),
    node.rest,
  );
}

/** `Required`, which also drops an optional key's `undefined` under `exactOptionalPropertyTypes`. */
export type AllRequired<T> = {
  [K in keyof T]-?: Record<never, never> extends Pick<T, K> ? Exclude<T[K], undefined> : T[K];
};
