// The kinds of guard, and how a composer picks the kind of its result.
//
//   Guard<T>         exact, so failing it rules `T` out; also the type of parameters
//   FamilyGuard      exact, and also sorts readonly collections or other functions
//   Refinement<T>    may refuse a `T`; '~unsure' names the members that it accepts only in part
//
// A guard's overloads end in the plain signature: inference reads only the last one, and a union of
// guards can be called only by one that they share. A '~' key exists in types only.
//
// A composer takes a `GuardArgument<T, G>`, and reads `UnsureOf<G>` to choose its result: `Holding`
// for a container, and `Through`, `OptionalThrough` or `Like` for a wrapper.
//
// After a change, run the tests of types and of soundness, matrices included.
import type { Narrowed, Passed, Related, Resolved, Settled, Undecidable } from './narrowing.js';

/** A function that accepts every `T` and nothing else. Any such function composes, wherever it is from. */
export type Guard<T> = (value: unknown) => value is T;

/**
 * What the converter `C` gives. For a `C` that only extends `Guard`, the compiler would take a bare
 * `never` for `unknown`, so the answer is wrapped in a tuple.
 */
type OutputOf<C> = (C extends { readonly '~types': { readonly output: infer T } }
  ? [T]
  : [never])[0];

/** The type that a guard checks, or that a converter gives. */
export type Infer<G> = G extends Guard<infer T> ? T : OutputOf<G>;

/**
 * A guard for the union `T` that accepts only some values of its members `Unsure`, and all values
 * of the others. `nullable(isEmail)` is one.
 */
export interface UnionRefinement<T, Unsure> {
  // A value that is already an `Unsure` has nothing to narrow. `V` is `never` in a call, and `any`
  // when two guards are compared, which lets this one pass for a refinement of a wider type.
  <V = never>(value: Unsure | Settled<V>): boolean;
  // A `null` or `undefined` that may be refused cannot be kept in both branches.
  <V>(value: V & Undecidable<V, Unsure>): boolean;
  // The usual case. `Extract` only proves to the compiler that the type fits the parameter.
  <V>(value: V & Resolved<V>): value is Extract<Narrowed<V, T, Unsure>, typeof value>;
  // For a type parameter. With `V & T` as the predicate, this guard would pass for one of any type.
  <V>(value: V | T): value is T & (Passed<V> | null | undefined);
  // What inference and `filter` read.
  (value: unknown): value is T;
  /** Exists in types only. */
  readonly '~refines': true;
  /** Exists in types only. */
  readonly '~unsure': Unsure;
}

/** A guard that accepts only some values of `T`, so that failing it does not rule `T` out. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface keeps its name in hovers
export interface Refinement<T> extends UnionRefinement<T, T> {}

/** A `Refinement` with rules about the whole value, as `refine` makes. */
export interface RefinedGuard<T> extends Refinement<T> {
  /** Exists in types only. */
  readonly '~rules': true;
}

/* eslint-disable @typescript-eslint/no-unused-vars -- `Advice` is only shown, in the error on a wrong argument */

/** A `Guard<T>` as a parameter, with advice for whoever passes a converter. */
export type GuardOnly<T, Advice> = (value: unknown) => value is T;

/** Any guard. The optional key keeps a generic guard whole, where `Guard` would have it cut down to one signature. */
export type AnyGuard<T = unknown, Advice = never> = Guard<T> & { readonly '~refines'?: true };

/** A parameter that takes any guard for `T`, and learns the guard's own type as `G`. */
export type GuardArgument<T, G, Advice = never> = Guard<T> | (AnyGuard<T> & G);

/* eslint-enable @typescript-eslint/no-unused-vars */

/** Its second parameter keeps an intersection from merging it with the last signature of a guard. */
type StandIn = (value: unknown, _?: never) => value is unknown;

/**
 * The type that a `GuardArgument<T, G>` checks. That is `T`, unless `G` is a type parameter, when
 * only `Infer` knows it. It reads `StandIn` where `G` is no guard, as under `ReturnType`.
 */
export type Proved<T, G> = T & Infer<StandIn & G>;

/** The members of its type that the guard `G` accepts only in part. */
export type UnsureOf<G> = G extends { readonly '~unsure': infer Unsure } ? Unsure : never;

/** A `T` that only its guard can vouch for: a plain `T` is not assignable to it. */
export type Brand<T, Name extends string> = T & { readonly '~brand': { [K in Name]: true } };

/**
 * `unknown` if a member of `V` is a function or a readonly collection of the family, else `never`.
 * In a union `unknown` wins, so the answer does not wait for a type parameter beside that member.
 * The key `get` tells a map from a readonly set, whose members it all has.
 */
type Wider<V, T, Family> = V extends Family
  ? V extends Exclude<T, (...args: never) => unknown>
    ? never
    : 'get' extends Exclude<keyof V, keyof Family>
      ? never
      : unknown
  : never;

/**
 * The argument type that picks a `FamilyGuard`'s first signature: `V`, if one of its members is a
 * `Family` but not a `T`. The last condition keeps `Family` from taking part in inferring `V`.
 */
export type WiderArgument<V, T, Family> =
  unknown extends Wider<V, T, Family> ? V | ([V] extends [never] ? Family : Family) : Family;

/**
 * To compare two generic signatures, the compiler puts `any` for their type parameters. A parameter
 * that then takes anything lets a guard pass for that of a wider type. In a call it adds nothing.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` swallows an intersection
type AnyIfErased<Unused> = 0 extends 1 & Unused ? any : unknown;

/** A guard for `T` that also sorts the wider types of its family, such as readonly arrays. */
export interface FamilyGuard<T extends Family, Family> {
  <V, Unused = unknown>(value: WiderArgument<V, T, Family> & AnyIfErased<Unused>): value is Family;
  (value: unknown): value is T;
}

/** A guard for `T[]` that leaves a readonly array readonly. */
export type ArrayGuard<T> = FamilyGuard<T[], readonly T[]>;

/** A guard whose key may be missing from an object, or whose item from the end of a tuple. */
export interface OptionalGuard<T> {
  (value: unknown): value is T;
  /** Exists in types only. */
  readonly '~optional': true;
}

/** A guard for the collection `T`, whose parts the guards `G` check: `Exact`, unless one of them refines. */
export type Holding<G, T, Exact = Guard<T>> = [UnsureOf<G>] extends [never] ? Exact : Refinement<T>;

/**
 * A guard for `T` that hands the value itself to the guards `G`. It is exact if they are unsure of
 * no member of `T`, a `Refinement` if of every member, and a `UnionRefinement` if of some. It keeps
 * the mark of their rules, which stops `pick` and its like.
 */
export type Through<G, T, Unsure = UnsureOf<G>> = [Unsure] extends [never]
  ? Guard<T>
  : [Related<T, Unsure>] extends [never]
    ? Guard<T>
    : [T] extends [Related<T, Unsure>]
      ? [Extract<G, Ruled>] extends [never]
        ? Refinement<T>
        : RefinedGuard<T>
      : UnionRefinement<T, Related<T, Unsure>> &
          ([Extract<G, Ruled>] extends [never] ? unknown : [T] extends [object] ? Ruled : unknown);

type Ruled = { readonly '~rules': true };

/** `Through`, for a guard whose key may be missing. `exactOptional` is unsure of an `undefined` that `T` lacks. */
export type OptionalThrough<G, T, Unsure = UnsureOf<G>> = [Unsure] extends [never]
  ? OptionalGuard<T>
  : [Related<T, Unsure>] extends [never]
    ? OptionalGuard<T> & { readonly '~unsure': Unsure }
    : Through<G, T, Unsure> & { readonly '~optional': true };

/** `Through`, and optional when one of the guards `G` is. */
export type Like<G, T, Unsure = UnsureOf<G>> = [Extract<G, { '~optional': true }>] extends [never]
  ? Through<G, T, Unsure>
  : OptionalThrough<G, T, Unsure>;
