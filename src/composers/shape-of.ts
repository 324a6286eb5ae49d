import type { Guard, OptionalThrough, Through } from '../core/guard.js';
import type { KeysRefinedBy, WithoutRules } from './derived.js';
import { declaredFields } from './internal/declared-fields.js';
import { isIntersection } from './is-intersection.js';
import type { DeclaredKeys, Hint, ShapeOf } from './shape.js';

/** `ShapeOf`, where the guards of the keys `Refining` are `Refinement`s. */
type ShapeWith<T, Refining> = {
  -readonly [K in keyof T]-?: Record<never, never> extends Pick<T, K>
    ? OptionalThrough<never, T[K], K extends Refining ? T[K] : never>
    : Through<never, T[K], K extends Refining ? T[K] : never>;
};

type OneObject<T, All = T> = T extends unknown
  ? [All] extends [T]
    ? unknown
    : Hint<'a union has a shape for each member'>
  : never;

/**
 * A fresh copy of the shape of an object guard, or of an intersection of them. It refuses a guard
 * with rules about the whole object, which a shape cannot hold.
 *
 * @example
 * shapeOf(objectOf({ id: isNumber })).id(1); // => true
 */
export function shapeOf<T extends object, G = Guard<T>>(
  guard: Guard<T> &
    G &
    WithoutRules &
    ([OneObject<T>] extends [Hint<string>] ? OneObject<T> : unknown),
): [KeysRefinedBy<G, T>] extends [never]
  ? ShapeOf<DeclaredKeys<T>>
  : ShapeWith<DeclaredKeys<T>, KeysRefinedBy<G, T>>;
export function shapeOf(guard: Guard<object>): object {
  return Object.fromEntries(
    Array.from(declaredFields(guard, 'shapeOf', false), ([key, guards]) => [
      key,
      guards.length > 1 ? isIntersection(...(guards as Guard<unknown>[])) : guards[0],
    ]),
  );
}
