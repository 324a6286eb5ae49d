// What a value's type becomes when a guard says yes. `V` is that type, and `T` the guard's.
//
//   Overlap     the members of `V` that can be a `T`, one by one; the next three build on it
//   Matched     `Overlap` for a handler or an assertion, where there is no other branch
//   Among       `Overlap` for the items of a list; `src/filter` hands it to the methods of arrays
//   Narrowed    `Matched` for an `if` on a refinement. The compiler drops from `else` whatever the
//               true branch holds, so `Marked` adds `Passed` to the members that have to stay.
//
// `Resolved`, `Undecidable` and `Settled` steer a call to a signature, or keep inference out.
import type { NonEmpty, WithFirstItem } from './value-types.js';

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
        ? // A map has all the members of a readonly set.
          ReadonlySet<M> & { get?: never }
        : T
      : T;

/** The members of `A` that lie within a member of `B`, or hold one. */
export type Related<A, B> = A extends unknown
  ? [Extract<A, B> | Extract<B, A>] extends [never]
    ? never
    : A
  : never;

type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/** Whether no `V` is a `T`. Three levels down it stops looking, since types may be recursive. */
type Apart<V, T, Depth extends 0[]> = Depth['length'] extends 3
  ? false
  : unknown extends V | T
    ? false
    : [Overlap<V, T, [...Depth, 0]>] extends [never]
      ? true
      : false;

/** The required keys of `T` that rule out a `V`: it lacks them, or has something else in them. */
type Clashes<V, T, Depth extends 0[]> = keyof {
  [
    K in keyof T as Record<never, never> extends Pick<T, K>
      ? never
      : K extends keyof V
        ? Apart<V[K], T[K], Depth> extends true
          ? K
          : never
        : K
  ]: 0;
};

/** The built-in objects that no guard for a record accepts. */
type NoRecord =
  | readonly unknown[]
  | Callable
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly [Symbol.toStringTag]: string };

/** The instances of a global class, where the user's libraries declare it. */
type InstanceOfGlobal<Name extends string> = Name extends keyof typeof globalThis
  ? (typeof globalThis)[Name] extends { prototype: infer Instance }
    ? Record<never, never> extends Instance
      ? never
      : Instance
    : never
  : never;

/** The web's objects have tags too, which their types leave out. `EventTarget` covers the DOM. */
type WebObject = InstanceOfGlobal<
  | 'URL'
  | 'URLSearchParams'
  | 'Headers'
  | 'Request'
  | 'Response'
  | 'FormData'
  | 'Blob'
  | 'FileList'
  | `${'Readable' | 'Writable' | 'Transform'}Stream`
  | `Text${'Encoder' | 'Decoder'}`
  | 'Event'
  | 'EventTarget'
  | 'AbortController'
>;

/** Whether `T` has an index signature and demands no key, unlike a shape with a rest. */
type IsBareRecord<T> = [string, Record<never, never>] extends [keyof T, T] ? true : false;

/** Whether `T` has an index signature, and its guard refuses every `V`. */
type IsRefusedAsRecord<V, T> = string extends keyof T
  ? V extends NoRecord | (IsBareRecord<T> extends true ? WebObject | ArrayBufferView : never)
    ? true
    : false
  : false;

/** The keys of `V` for which `T` can speak. A bare record would lose the types of declared keys. */
type KeysKnownTo<T, V> =
  IsBareRecord<T> extends true ? (string extends keyof V ? keyof T : never) : keyof T;

/** Being empty is a passing state, so a check for it leaves the type of an object as it is. */
type IsEmptyRecord<T> = [string, T[keyof T]] extends [keyof T, never] ? true : false;

/** `Overlap` for two lists, whose items are `VItem` and `TItem`. */
type ListOverlap<V, T, VItem, TItem, Depth extends 0[]> =
  NonEmpty<unknown[]> extends T
    ? WithFirstItem<V>
    : T extends V
      ? V extends unknown[]
        ? T
        : Readonly<T>
      : Apart<VItem, TItem, Depth> extends true
        ? never
        : NonEmpty<unknown[]> extends V
          ? WithFirstItem<T>
          : V & T;

/** `Overlap` for two object types, of which `V` is not the narrower. */
type ObjectOverlap<V, T, Depth extends 0[]> = [V, T] extends [
  readonly (infer VItem)[],
  readonly (infer TItem)[],
]
  ? ListOverlap<V, T, VItem, TItem, Depth>
  : IsRefusedAsRecord<V, T> extends true
    ? never
    : IsEmptyRecord<T> extends true
      ? [keyof V] extends [never]
        ? T
        : V
      : T extends V
        ? keyof V extends KeysKnownTo<T, V>
          ? T
          : V & T
        : T extends Callable
          ? V extends Callable
            ? V & T
            : never
          : [Clashes<V, T, Depth>] extends [never]
            ? V & T
            : never;

/** What is both a `V` and a `T`, member by member. */
type Overlap<V, T, Depth extends 0[] = []> =
  V extends OrReadonly<T>
    ? V
    : T extends Scalar
      ? T extends V
        ? T
        : V extends Scalar
          ? V & T
          : never
      : T extends { '~brand': unknown }
        ? V & T
        : V extends Scalar
          ? never
          : ObjectOverlap<V, T, Depth>;

/** What a `T` is known to be after a guard for `U` has said yes. */
export type Matched<T, U> = unknown extends T
  ? U
  : [Overlap<T, U>] extends [never]
    ? Exclude<T, Scalar> & U
    : Overlap<T, U>;

/** A member that is wider than `T`, as a readonly array is, gives way to it. */
type AtMost<M, T> = M extends T | Callable ? M : T extends M ? T : M;

/** A guard for every function takes those with narrower parameters too, and classes. */
type AnyFunctionFor<T> = T extends Callable
  ? (() => unknown) extends T
    ? // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- no other type holds them all
      Function
    : never
  : never;

/** The members of a list's item type `V` that pass a guard for `T`. */
export type Among<V, T> = AtMost<V extends Callable & AnyFunctionFor<T> ? V : Overlap<V, T>, T>;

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

/** The types that `Matched` may leave as they are, though the guard is unsure of them. */
type Doubted<Unsure> = Unsure extends unknown
  ? IsEmptyRecord<Unsure> extends true
    ? object
    : OrReadonly<Unsure>
  : never;

type MarkUnsure<T, V, Unsure> = T extends Doubted<Unsure> ? Marked<T, V> : T;

/** The true branch of a call on `V`. It is marked only where the other branch would lose a member. */
export type Narrowed<V, T, Unsure> = 0 extends 1 & V
  ? T
  : unknown extends V
    ? // A type as wide as `{}` would leave nothing in the other branch.
      Scalar extends T | null | undefined
      ? MarkUnsure<T, V, Unsure>
      : T
    : [Extract<V, Doubted<Unsure>>] extends [never]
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

/** `T`, in a place that takes no part in inferring it: `NoInfer`, which TypeScript 5.0 lacks. */
export type Settled<T> = [T][T extends unknown ? 0 : never];
