import type { Guard, Infer, OptionalGuard, Refinement, UnsureOf } from '../core/guard.js';

/** An object of guards, one for each key. */
export type Shape = { readonly [key: string | symbol]: Guard<unknown> };

/** `T` as one object type, which keeps long chains of derived guards cheap to compile. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** Never a real value: it puts advice into the compiler's error. */
export interface Hint<Text> {
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- `Text` is only for show
  readonly '~hint': Text & never;
}

/** A `Shape`, with advice for the compiler to give when a key holds something else. */
export type ShapeArgument = {
  readonly [key: string | symbol]:
    | Guard<unknown>
    | Hint<'each key takes a guard: a rule goes inside refine(guard, rule), and a converter inside toObjectOf'>;
};

/**
 * `Optional`, and the other keys of `S` as required ones. In generic code the compiler may not know
 * yet which keys are optional, and the index signature lets it read them all meanwhile.
 */
type WithRequired<S, Optional> = Optional &
  Record<Exclude<keyof S, keyof Optional>, 0> &
  Record<string, 0>;

/** `S` with its optional keys marked. Going by each guard `G` lets a generic guard's key be read. */
type Modifiers<S, G = S[keyof S]> = G extends { '~optional': true }
  ? WithRequired<S, { [K in keyof S as S[K] extends { '~optional': true } ? K : never]?: 0 }>
  : S;

/** The object type that a shape describes. */
export type ObjectOf<S> = S extends unknown // The condition makes a hover show the keys and not this name.
  ? { -readonly [K in keyof (S | Modifiers<S>)]: Infer<S[K]> }
  : never;

/** The keys of a shape whose guards are `Refinement`s. */
export type RefinedKeys<S> = [UnsureOf<S[keyof S]>] extends [never]
  ? never
  : { [K in keyof S]: [UnsureOf<S[K]>] extends [never] ? never : K }[keyof S];

/** A `Refinement` of objects that is so because of the keys `K`. `'...'` stands for undeclared keys. */
export interface ObjectRefinement<T, K> extends Refinement<T> {
  /** Exists in types only. */
  readonly '~keys': K;
}

/** A guard for the object type `T`, which is exact unless there are refined keys `K`. */
export type ObjectGuard<T, K> = [K] extends [never] ? Guard<T> : ObjectRefinement<T, K>;

/** The shape that describes `T`: a guard for each key, optional exactly where the key is. */
export type ShapeOf<T> = {
  -readonly [K in keyof T as Exclude<K, '~refined' | '~brand'>]-?: Record<
    never,
    never
  > extends Pick<T, K>
    ? OptionalGuard<T[K]>
    : Guard<T[K]> & { readonly '~optional'?: never };
};

/**
 * Without a type argument `T` is `never`, and the call has failed the first signature already.
 * Failing in the same way keeps the compiler's error at the key.
 */
export type ShapeWithoutType<T> = [T] extends [never] ? ShapeArgument : never;

/** `ShapeOf`, with advice for the compiler to give. `Unsure` is what its guards may be unsure of. */
export type ShapeFor<T, Unsure = unknown> = {
  readonly [K in keyof T as Exclude<K, '~refined' | '~brand'>]-?: Record<never, never> extends Pick<
    T,
    K
  >
    ? | (OptionalGuard<T[K]> & { readonly '~unsure'?: Unsure })
      | Hint<'this key is optional, so wrap its guard in optional()'>
    : | (Guard<T[K]> & { readonly '~optional'?: never; readonly '~unsure'?: Unsure })
      | Hint<
          [T[K]] extends [readonly unknown[]]
            ? 'this key is required, and takes a guard of its type, such as arrayOf(guard)'
            : 'this key is required, and takes a guard of its type: a converter goes inside toObjectOf'
        >;
};

/** The declared keys of `T`, without index signatures and type-level marks. */
export type DeclaredKeys<T> = {
  [K in keyof T as string extends K ? never : Exclude<K, '~refined' | '~brand'>]: T[K];
};

/** `T` with other keys of type `R`. TypeScript needs the signature to cover declared keys too. */
export type WithRest<T, R> = [R] extends [never]
  ? T
  : T & Record<string, unknown extends R ? unknown : R | T[keyof T]>;
