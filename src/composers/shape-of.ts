import type { Guard } from '../core/guard.js';
import { fieldsOf, objectNodeOf } from './internal/object-node.js';
import type { DeclaredKeys, ShapeOf } from './shape.js';

/**
 * A fresh copy of the shape of an object guard.
 *
 * @example
 * shapeOf(objectOf({ id: isNumber })).id(1); // => true
 */
export function shapeOf<T extends object>(guard: Guard<T>): ShapeOf<DeclaredKeys<T>> {
  return Object.fromEntries(fieldsOf(objectNodeOf(guard, 'shapeOf'))) as ShapeOf<DeclaredKeys<T>>;
}
