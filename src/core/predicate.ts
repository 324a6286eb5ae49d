// The guards with one call signature, which is what lets `filter` narrow by the list's own type.
// Each learns the value's type as `V`, and from `This` whether it is called directly or handed to
// another function. Every generic signature of a guard, here or elsewhere, has two type parameters:
// a union of guards can be called only if their numbers agree.
import type { Among, Marked, Matched, Narrowed, Passed, Settled } from './narrowing.js';
import type { Primitive } from './value-types.js';

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- only this takes classes too, as `instanceof Function` does
type AnyFunction = Function;

/** A parameter that takes anything, and learns its type as `V`. A bare `unknown` would swallow `V`. */
type Learn<V> = V | ([V] extends [never] ? unknown : unknown);

/** `This` stays `unknown` unless the call is direct. Reading a method keeps a class's `this` type out of it. */
type Caller<This> = Learn<This> | { toString: This };

/**
 * What a signature proves: `Direct` on a direct call, and else the members of `V` that pass.
 * While `This` is open, the index makes the compiler take it for `T`, so that any predicate for `T`
 * is assignable.
 */
type Claim<This, V, T, Direct, Also = never> = ([Settled<This>] extends [infer Called]
  ? unknown extends Called
    ? unknown extends V
      ? [T]
      : [Among<V, T, Also>]
    : [Direct]
  : never)[0];

// A condition on a type parameter stays undecided, and an undecided claim narrows no `else` branch.
// These decide on a direct call in generic code too.

/** `unknown` if `Test` is `true`, and `never` if it is false or undecided. */
type Surely<Test> = [Test] extends [infer Answer] ? (Answer extends true ? unknown : never) : never;

/** Whether `Sure` is `unknown`. `This` holds the answer back until the call. */
type Holds<This, Sure> = Decide<Sure | (unknown extends This ? unknown : never)>;

type Decide<Sure> = Sure[] extends never[] ? false : true;

/** Surely no member of `V` is a type parameter, which would leave this test undecided. */
type Known<V> = Surely<unknown extends V ? true : true>;

/** A `Guard` of this package. Under `filter`, it keeps the members of the list's type that pass. */
export interface Predicate<T> {
  <V, This = unknown>(this: Caller<This>, value: Learn<V>): value is Claim<This, V, T, T>;
  /** Exists in types only. It spares `Infer` the signature. */
  readonly '~type'?: [T];
}

/** Whether the member `M` is a function or a readonly collection of the family. A map has all the members of a readonly set. */
type IsWider<M, T, Family> = unknown extends M
  ? false
  : M extends Family
    ? M extends Exclude<T, AnyFunction>
      ? false
      : 'get' extends Exclude<keyof M, keyof Family>
        ? false
        : true
    : false;

type HasWider<V, T, Family> = V extends unknown ? Surely<IsWider<V, T, Family>> : never;

/** What a direct call proves: `T`, unless a member of `V` is of the family and wider than that. */
type FamilyBranch<This, V, T, Family> =
  Holds<This, HasWider<V, T, Family>> extends false
    ? T
    : Family extends AnyFunction
      ? Family
      : Holds<This, Known<V>> extends true
        ? Matched<V, T>
        : Family;

/** A guard for `T` that also sorts the wider types of its family, such as readonly arrays. */
export interface FamilyGuard<T extends Family, Family> {
  <V, This = unknown>(
    this: Caller<This>,
    value: Learn<V>,
  ): value is Claim<This, V, T, FamilyBranch<This, V, T, Family>, Extract<Family, AnyFunction>>;
  /** Exists in types only. It spares `Infer` the signature. */
  readonly '~type'?: [T];
}

/** A `Refinement` of records, such as `isPlainObject`, that narrows under `filter` too. */
export interface RecordRefinement<T> {
  <V, This = unknown>(
    this: Caller<This>,
    value: Learn<V>,
  ): value is Claim<
    This,
    V,
    T,
    Holds<This, Known<V>> extends true ? Narrowed<V, T, T> : T & Passed<V>
  >;
  /** Exists in types only. */
  readonly '~refines': true;
  /** Exists in types only. */
  readonly '~unsure': T;
}

/** The members of `V` that `typeof` calls objects. One without keys may hold a function, so `Keyless` stands for it. */
type Objects<V, Keyless> = V extends Primitive | void | AnyFunction
  ? never
  : [keyof V] extends [never]
    ? Keyless
    : V;

/** The objects among `V`. Where all are, a direct call marks them, since failing it would leave nothing. */
type ObjectsOf<V, Seen> = unknown extends V
  ? object
  : [Objects<V, object>] extends [never]
    ? object
    : [V, Extract<Seen, AnyFunction>] extends [Objects<V, never>, never]
      ? Seen extends number
        ? object
        : Marked<V, V>
      : Objects<V, Seen extends number ? object : Marked<object, V>>;

/** The type of `isObject`: a `Refinement<object>` that refuses only functions, and narrows as `typeof` does. */
export interface ObjectPredicate {
  // `Seen` is `number` where an index is passed, and a method where the value may be a function.
  // It also holds `Decide` back until the call, as `This` does in `Holds`.
  <V, Seen = unknown>(
    value: Learn<V> | { [Symbol.hasInstance]: Seen },
    index?: Learn<Seen>,
  ): value is (Decide<Known<V> | (Seen extends never ? unknown : never)> extends true
    ? [ObjectsOf<V, Seen>]
    : Seen extends AnyFunction
      ? [object & Passed<V>]
      : [object])[0];
  /** Exists in types only. */
  readonly '~refines': true;
  /** Exists in types only. */
  readonly '~unsure': object;
}
