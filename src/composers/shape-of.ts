import type { Guard, OptionalThrough, Through } from '../core/guard.js';
import type {
  ConverterArgument,
  ConverterOutline,
  EncodedOf,
  InputOf,
  KeysRefinedBy,
  WithoutRules,
} from './derived.js';
import { allOf, declaredFields } from './internal/declared-fields.js';
import type { DeclaredKeys, Hint, ShapeOf } from './shape.js';

/** `ShapeOf`, where the guards of the keys `Refining` are `Refinement`s. */
type ShapeWith<T, Refining> = {
  -readonly [K in keyof T]-?: Record<never, never> extends Pick<T, K>
    ? OptionalThrough<never, T[K], K extends Refining ? T[K] : never>
    : Through<never, T[K], K extends Refining ? T[K] : never>;
};

type At<T, K> = K extends keyof T ? T[K] : unknown;

/** The shape of a converter that gives a `T`, reads an `Input` and is encoded as `Written`. */
type ConverterShapeOf<T, Input, Written> = {
  -readonly [K in keyof T]-?: ConverterOutline<T[K], At<Input, K>, At<Written, K>> &
    (Record<never, never> extends Pick<T, K> ? { readonly '~optional': true } : unknown);
};

type OneObject<T, All = T> = T extends unknown
  ? [All] extends [T]
    ? unknown
    : Hint<'a union has a shape for each member'>
  : never;

/**
 * A fresh copy of the shape of an object guard or converter, or of an intersection of guards. It
 * refuses one with rules about the whole object, which a shape cannot hold.
 *
 * @example
 * shapeOf(objectOf({ id: isNumber })).id(1); // => true
 */
export function shapeOf<T extends object, G = Guard<T>, Types = unknown>(
  guard: (Guard<T> | ConverterArgument<T, Types>) &
    G &
    WithoutRules &
    ([OneObject<T>] extends [Hint<string>] ? OneObject<T> : unknown),
): unknown extends Types
  ? [KeysRefinedBy<G, T>] extends [never]
    ? ShapeOf<DeclaredKeys<T>>
    : ShapeWith<DeclaredKeys<T>, KeysRefinedBy<G, T>>
  : ConverterShapeOf<DeclaredKeys<T>, InputOf<G>, EncodedOf<G>>;
export function shapeOf(guard: unknown): object {
  return Object.fromEntries(
    Array.from(declaredFields(guard, 'shapeOf', false), ([key, parts]) => [key, allOf(parts)]),
  );
}
