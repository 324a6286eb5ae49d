import type { Guard } from '../core/guard.js';
import { nodeOf } from '../core/internal/node.js';
import { fieldsOf, guardOfFields, objectNodeOf } from './internal/object-node.js';
import { optional } from './optional.js';
import type { DeclaredKeys, Derived } from './shape.js';

/**
 * An object guard whose required keys have become `optional`.
 *
 * @example
 * partial(objectOf({ id: isNumber }))({}); // => true
 */
export function partial<T extends object>(
  guard: Guard<T>,
): Guard<Derived<T, { [K in keyof DeclaredKeys<T>]?: DeclaredKeys<T>[K] | undefined }>> {
  const node = objectNodeOf(guard, 'partial');
  return guardOfFields(
    fieldsOf(node).map(([key, field]) => [
      key,
      nodeOf(field).kind === 'optional' ? field : optional(field as Guard<unknown>),
    ]),
    node.rest,
  );
}
