import type { Guard, Refinement } from '../core/guard.js';
import { isNever } from '../predicates/primitive/is-never.js';
import { objectGuard } from './internal/object-guard.js';
import type {
  ObjectOf,
  ObjectRefinement,
  RefinedKeys,
  ShapeArgument,
  ShapeFor,
  ShapeWithoutType,
} from './shape.js';

/**
 * Like `objectOf`, but any other own enumerable string key is refused.
 *
 * @example
 * strictObjectOf({ id: isNumber })({ id: 1, valueOf: 0 }); // => false
 */
export function strictObjectOf<S extends ShapeArgument>(
  shape: S,
): ObjectRefinement<ObjectOf<S>, RefinedKeys<S> | '...'>;
export function strictObjectOf<T extends object = never>(
  shape: ShapeFor<T> | ShapeWithoutType<T>,
): Refinement<T>;
export function strictObjectOf(shape: object): Guard<unknown> {
  return objectGuard('strictObjectOf', shape, isNever);
}
