// What a value's type becomes when a guard says yes. Throughout, `V` is the value's type and `T`
// the guard's. Three parts follow:
//
//   1. Which members of `V` can be a `T`. `Overlap` decides, for `Matched` and `Among`.
//   2. How a refinement keeps its `else` branch: `Narrowed` adds a mark to what `Matched` gives.
//   3. Types that steer a call to one of a guard's signatures.
import type { NonEmpty, Primitive, WithFirstItem } from './value-types.js';

// 1. Which members can pass

/**
 * What a `V` is known to be after a guard for `T` has said yes, where there is no other branch to
 * keep. If no member seems to fit, an object may still pass by keys that its type leaves out.
 */
export type Matched<V, T> = unknown extends V
  ? T
  : [Overlap<V, T>] extends [never]
    ? Exclude<V, Primitive> & T
    : Overlap<V, T>;

/** The members of a list's item type `V` that pass a guard for `T`. */
export type Among<V, T> = AtMost<V extends Callable & AnyFunctionFor<T> ? V : Overlap<V, T>, T>;

/** `filter` by a plain predicate gives a `T`, so a wider member `M`, such as a readonly array, becomes one. */
type AtMost<M, T> = M extends T | Callable ? M : T extends M ? T : M;

/** `Function` if `T` stands for every function: its guard takes any parameters, and classes too. */
type AnyFunctionFor<T> = T extends Callable
  ? (() => unknown) extends T
    ? // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- no other type holds them all
      Function
    : never
  : never;

type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/**
 * What is both a `V` and a `T`, member by member. Unlike `V & T`, it drops the members that cannot
 * pass, and gives one of the two types where that says it all.
 */
type Overlap<V, T, Depth extends 0[] = []> =
  V extends OrReadonly<T>
    ? V
    : T extends Primitive
      ? T extends V
        ? T
        : V extends Primitive
          ? V & T
          : never
      : T extends { '~brand': unknown }
        ? V & T
        : V extends Primitive
          ? never
          : ObjectOverlap<V, T, Depth>;

/** `T`, widened to its readonly form, since no check can tell the two apart. */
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

/** `Overlap` for two object types, of which `V` is not the narrower. */
type ObjectOverlap<V, T, Depth extends 0[]> = [V, T] extends [
  readonly (infer VItem)[],
  readonly (infer TItem)[],
]
  ? ListOverlap<V, T, VItem, TItem, Depth>
  : IsRefusedAsRecord<V, T> extends true
    ? never
    : IsEmptyRecord<T> extends true
      ? // An empty object may be filled later, so one with declared keys keeps its type.
        [keyof V] extends [never]
        ? T
        : V
      : ShapeOverlap<V, T, Depth>;

/** `Overlap` for two lists, whose items are `VItem` and `TItem`. */
type ListOverlap<V, T, VItem, TItem, Depth extends 0[]> =
  NonEmpty<unknown[]> extends T
    ? WithFirstItem<V>
    : T extends V
      ? V extends unknown[]
        ? T
        : Readonly<T>
      : AreDisjoint<VItem, TItem, Depth> extends true
        ? never
        : NonEmpty<unknown[]> extends V
          ? WithFirstItem<T>
          : V & T;

/** `Overlap` for two object types that are told apart by their keys, or by being callable. */
type ShapeOverlap<V, T, Depth extends 0[]> = T extends V
  ? keyof V extends KeysKnownTo<T, V>
    ? T
    : V & T
  : T extends Callable
    ? V extends Callable
      ? V & T
      : never
    : [ClashingKeys<V, T, Depth>] extends [never]
      ? V & T
      : never;

/** The keys of `V` that `T` alone describes as well. A bare record would make `url?: string` unknown. */
type KeysKnownTo<T, V> =
  IsBareRecord<T> extends true ? (string extends keyof V ? keyof T : never) : keyof T;

/** The required keys of `T` that rule out a `V`: it lacks them, or has something else in them. */
type ClashingKeys<V, T, Depth extends 0[]> = keyof {
  [
    K in keyof T as Record<never, never> extends Pick<T, K>
      ? never
      : K extends keyof V
        ? AreDisjoint<V[K], T[K], Depth> extends true
          ? K
          : never
        : K
  ]: 0;
};

/** Whether no `V` is a `T`. Three levels down it stops looking, since types may be recursive. */
type AreDisjoint<V, T, Depth extends 0[]> = Depth['length'] extends 3
  ? false
  : unknown extends V | T
    ? false
    : [Overlap<V, T, [...Depth, 0]>] extends [never]
      ? true
      : false;

/** Whether `T` is `Record<string, never>`. */
type IsEmptyRecord<T> = [string, T[keyof T]] extends [keyof T, never] ? true : false;

/** Whether `T` has an index signature and demands no key, unlike a shape with a rest. */
type IsBareRecord<T> = [string, Record<never, never>] extends [keyof T, T] ? true : false;

/** Whether `T` is a record, and no `V` is one. A `File` can still pass a shape with a rest. */
type IsRefusedAsRecord<V, T> = string extends keyof T
  ? V extends NoRecord | (IsBareRecord<T> extends true ? WebObject : never)
    ? true
    : false
  : false;

/** The built-in objects that no guard for a record accepts. */
type NoRecord =
  | readonly unknown[]
  | Callable
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBufferView
  | { readonly [Symbol.toStringTag]: string };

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

/** The instances of a global class, if the user's libraries declare it with a key or more. */
type InstanceOfGlobal<Name extends string> = Name extends keyof typeof globalThis
  ? (typeof globalThis)[Name] extends { prototype: infer Instance }
    ? Record<never, never> extends Instance
      ? never
      : Instance
    : never
  : never;

// 2. Keeping the other branch
//
// The compiler drops from `else` each member that fits the predicate's type. If `isInteger` said
// `value is number`, then `1.5` would have no type there. So it says `value is number & Passed<V>`,
// which a bare `number` does not fit in the strict comparison that narrowing makes.

/**
 * The true branch of a call on `V`, by a guard that accepts only some values of the members
 * `Unsure`. It is marked only where the other branch would lose a member. `0 extends 1 & V` is
 * true only of `any`.
 */
export type Narrowed<V, T, Unsure> = 0 extends 1 & V
  ? T
  : unknown extends V
    ? // A type as wide as `{}` would leave nothing in the other branch.
      Primitive extends T | null | undefined
      ? MarkUnsure<T, V, Unsure>
      : T
    : [Extract<V, AtRisk<Unsure>>] extends [never]
      ? Matched<V, T>
      : MarkUnsure<Matched<V, T>, V, Unsure>;

/** The types that `Matched` may leave as they are although some fail, and that `else` would so lose. */
type AtRisk<Unsure> = Unsure extends unknown
  ? IsEmptyRecord<Unsure> extends true
    ? object
    : OrReadonly<Unsure>
  : never;

type MarkUnsure<T, V, Unsure> = T extends AtRisk<Unsure> ? Marked<T, V> : T;

/** The members of `T` with the mark of a call on `V`. `null` and `undefined` cannot carry it. */
export type Marked<T, V> = T extends null | undefined
  ? T
  : T &
      (T extends Primitive ? Passed<V> : [Tuples<V>] extends [never] ? Passed<V> : PassedTuple<V>);

/**
 * Marks what a `Refinement` passed, in the true branch of a call on the union `V`, which keeps the
 * member alive in the other branch. It has no visible key, and a plain value is assignable to it.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only a class can hide a key
export interface Passed<V> extends OptionalMark<V> {}

/** `Passed` for a union that holds a tuple, on which TypeScript overlooks an optional mark. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only a class can hide a key
export interface PassedTuple<V> extends RequiredMark<V> {}

declare class OptionalMark<V> {
  protected readonly passed?: V;
}

declare class RequiredMark<V> {
  protected readonly passedTuple: V;
}

/** The members of `V` that are tuples: those with a fixed length, or a fixed first or last item. */
type Tuples<V> = V extends readonly unknown[]
  ? number extends V['length']
    ? V extends { 0: unknown }
      ? V
      : V[number][] extends V
        ? never
        : V
    : V
  : never;

/** The members of `A` that lie within a member of `B`, or hold one. */
export type Related<A, B> = A extends unknown
  ? [Extract<A, B> | Extract<B, A>] extends [never]
    ? never
    : A
  : never;

/** `T`, or `never` if it has exactly one value. A failed comparison rules out only such a type. */
export type Loose<T> = [T] extends [never] ? never : IsUnit<T> extends true ? never : T;

/** Whether `T` has exactly one value. A `Record` demands a key only of such a type. */
type IsUnit<T, All = T> = T extends Primitive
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

// 3. Choosing a signature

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

/** `T`, in a place that takes no part in inferring it: `NoInfer`, which TypeScript 5.0 lacks. */
export type Settled<T> = [T][T extends unknown ? 0 : never];
