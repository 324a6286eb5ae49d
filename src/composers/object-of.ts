import type {
  Guard,
  GuardArgument,
  GuardOnly,
  Proved,
  Refinement,
  UnsureOf,
} from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { objectGuard } from './internal/object-guard.js';
import type {
  ObjectGuard,
  ObjectOf,
  RefinedKeys,
  ShapeArgument,
  ShapeFor,
  ShapeWithoutType,
  WithRest,
} from './shape.js';

/**
 * A non-array object whose listed keys pass. Other keys are ignored, or, given `rest`, the own
 * enumerable string ones must pass it. A key is required unless its guard is `optional`,
 * `exactOptional` or `nullish`. `objectOf<User>(shape)` checks the shape against a type.
 *
 * @example
 * objectOf({ id: isNumber })({ id: 1, extra: true }); // => true
 * objectOf({ id: isNumber }, isString)({ id: 1, extra: true }); // => false
 */
export function objectOf<S extends ShapeArgument>(
  shape: S,
): ObjectGuard<ObjectOf<S>, RefinedKeys<S>>;
export function objectOf<S extends ShapeArgument, R, Rest = Guard<R>>(
  shape: S,
  rest: GuardArgument<R, Rest, 'for a converter, use toObjectOf'>,
): ObjectGuard<
  WithRest<ObjectOf<S>, Proved<R, Rest>>,
  RefinedKeys<S> | ([unknown, UnsureOf<Rest>] extends [R, never] ? never : '...')
>;
export function objectOf<T extends object = never>(
  shape: ShapeFor<T, never> | ShapeWithoutType<T>,
  rest?: undefined,
): Guard<T>;
export function objectOf<T extends object = never>(
  shape: ShapeFor<T> | ShapeWithoutType<T>,
  rest?: GuardOnly<unknown, 'for a converter, use toObjectOf'>,
): Refinement<T>;
export function objectOf(shape: object, ...rest: unknown[]): Guard<unknown> {
  // An `undefined` rest, as after a circular import, must not quietly leave the object open.
  return objectGuard('objectOf', shape, ...rest.map((guard) => needGuard(guard, 'objectOf')));
}
