import type { Guard, Refined } from '../core/guard.js';
import { isNever } from '../predicates/primitive/is-never.js';
import { objectGuard } from './internal/object-guard.js';
import type { ObjectOf, Shape, ShapeOf } from './shape.js';

/**
 * Like `objectOf`, but any other own enumerable string key is refused.
 *
 * @example
 * strictObjectOf({ id: isNumber })({ id: 1, valueOf: 0 }); // => false
 */
export function strictObjectOf<S extends Shape>(shape: S): Guard<Refined<ObjectOf<S>, 'strict'>>;
export function strictObjectOf<T extends object = never>(
  shape: ShapeOf<T>,
): Guard<Refined<T, 'strict'>>;
export function strictObjectOf(shape: object): Guard<unknown> {
  return objectGuard('strictObjectOf', shape, isNever);
}
