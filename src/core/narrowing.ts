declare class OptionalMark<V> {
  protected readonly passed?: V;
}

declare class RequiredMark<V> {
  protected readonly passedTuple: V;
}

/**
 * Marks what a `Refinement` passed, in the true branch of a call on the union `V`, which keeps the
 * member alive in the other branch. It has no visible key, and a plain value is assignable to it.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only a class can hide a key
export interface Passed<V> extends OptionalMark<V> {}

/** `Passed` for a union that holds a tuple, on which TypeScript overlooks an optional mark. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only a class can hide a key
export interface PassedTuple<V> extends RequiredMark<V> {}

type Scalar = string | number | boolean | bigint | symbol | null | undefined;

type Tuples<V> = V extends readonly unknown[]
  ? number extends V['length']
    ? V extends { 0: unknown }
      ? V
      : V[number][] extends V
        ? never
        : V
    : V
  : never;

/** The members of `T` with the mark of a call on `V`. `null` and `undefined` cannot carry it. */
export type Marked<T, V> = T extends null | undefined
  ? T
  : T & (T extends Scalar ? Passed<V> : [Tuples<V>] extends [never] ? Passed<V> : PassedTuple<V>);

/** No check can tell a readonly collection from a mutable one. */
type OrReadonly<T> = T extends unknown[]
  ? Readonly<T>
  : T extends Map<infer K, infer V>
    ? Map<K, V> extends T
      ? ReadonlyMap<K, V>
      : T
    : T extends Set<infer M>
      ? Set<M> extends T
        ? ReadonlySet<M>
        : T
      : T;

/** The members of `A` that lie within a member of `B`, or hold one. */
export type Related<A, B> = A extends unknown
  ? [Extract<A, B> | Extract<B, A>] extends [never]
    ? never
    : A
  : never;

/** The required keys of `T` that rule out a `V`: it lacks them, or gives them an unrelated type. */
type Clashes<V, T> = keyof {
  [
    K in keyof T as Record<never, never> extends Pick<T, K>
      ? never
      : K extends keyof V
        ? [Related<V[K], T[K]>] extends [never]
          ? K
          : never
        : K
  ]: 0;
};

/** What is both a `V` and a `T`, for two object types of which `V` is not the narrower. */
type ObjectOverlap<V, T> = [V, T] extends [readonly (infer A)[], readonly (infer B)[]]
  ? T extends V
    ? V extends unknown[]
      ? T
      : Readonly<T>
    : [Related<A, B>] extends [never]
      ? never
      : V & T
  : T extends V
    ? keyof V extends keyof T
      ? T
      : V & T
    : T extends ((...args: never) => unknown) | (abstract new (...args: never) => unknown)
      ? V extends ((...args: never) => unknown) | (abstract new (...args: never) => unknown)
        ? V & T
        : never
      : [Clashes<V, T>] extends [never]
        ? V & T
        : never;

/** What is both a `V` and a `T`, member by member. */
export type Overlap<V, T> =
  V extends OrReadonly<T>
    ? V
    : T extends Scalar
      ? T extends V
        ? T
        : V extends Scalar
          ? V & T
          : never
      : V extends Scalar
        ? never
        : ObjectOverlap<V, T>;

/** What a `T` is known to be after a guard for `U` has said yes. */
export type Matched<T, U> = unknown extends T
  ? U
  : [Overlap<T, U>] extends [never]
    ? Exclude<T, Scalar> & U
    : Overlap<T, U>;

/** As a parameter's type, it admits any `V` but a type parameter, which goes on to the next signature. */
export type Resolved<V> = [V] extends [infer Known] ? Known : never;

/**
 * As a parameter's type, it admits a `V` that holds a `null` or `undefined` which the guard may or
 * may not refuse. Those cannot be marked, so only a plain `boolean` keeps them in both branches.
 */
export type Undecidable<V, Unsure> = unknown extends V
  ? never
  : [Extract<V, Unsure & (null | undefined)>] extends [never]
    ? never
    : unknown;

type MarkUnsure<T, V, Unsure> = T extends OrReadonly<Unsure> ? Marked<T, V> : T;

/** The true branch of a call on `V`. It is marked only where the other branch would lose a member. */
export type Narrowed<V, T, Unsure> = unknown extends V
  ? Scalar extends T | null | undefined
    ? MarkUnsure<T, V, Unsure>
    : T
  : [Extract<V, OrReadonly<Unsure>>] extends [never]
    ? Matched<V, T>
    : MarkUnsure<Matched<V, T>, V, Unsure>;

/** `T`, unless it has exactly one value, which a failed comparison then rules out. */
export type Loose<T> = [T] extends [never] ? never : IsUnit<T> extends true ? never : T;

type IsUnit<T, All = T> = T extends Scalar
  ? [All] extends [T]
    ? T extends null | undefined
      ? true
      : Record<never, never> extends Record<
            T extends PropertyKey ? T : `${T & (bigint | boolean)}`,
            1
          >
        ? false
        : true
    : false
  : false;
