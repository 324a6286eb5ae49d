/** A function that says whether a value is a `T`. Any such function composes, wherever it is from. */
export type Guard<T> = (value: unknown) => value is T;

declare class Passed {
  private readonly passed?: true;
}
declare class PassedObject {
  private readonly passedObject: true;
}
type Mark<T> = T extends null | undefined ? T : T extends object ? T & PassedObject : T & Passed;
type Members<V, T> = V extends T
  ? V
  : [Extract<T, V>] extends [never]
    ? V extends object
      ? V & T
      : never
    : Extract<T, V>;

/** A guard that accepts only some values of `T`, so that failing it does not rule `T` out. */
export interface Refinement<T> {
  (value: T): boolean;
  <V>(value: V): value is Extract<unknown extends V ? T : Mark<Members<V, T>>, V> & T;
  (value: unknown): value is T;
  /** Exists in types only. */
  readonly '~refines': true;
}

/** The type that a guard checks. */
export type Infer<G> = G extends Guard<infer T> ? T : never;

/**
 * A `T` that passed a check which some other `T`s fail, so that failing it does not rule `T` out.
 * The key exists in types only, and is optional so that a plain `T` stays assignable.
 */
export type Refined<T, Name extends string> = T & { readonly '~refined'?: { [K in Name]: true } };

/** A `T` that only its guard can vouch for: a plain `T` is not assignable to it. */
export type Brand<T, Name extends string> = T & { readonly '~brand': { [K in Name]: true } };

/** `Refined` for a type that may hold `null` or `undefined`, which cannot carry the mark. */
export type RefinedMembers<T, Name extends string> = unknown extends T
  ? Refined<NonNullable<unknown>, Name> | null | undefined
  : T extends null | undefined
    ? T
    : Refined<T, Name>;

/**
 * The argument type that picks a `FamilyGuard`'s first signature: `V`, if one of its members is a
 * `Family` but not a `T`. The last condition keeps `Family` from taking part in inferring `V`.
 */
export type WiderArgument<V, T, Family> = [
  unknown extends V ? never : Exclude<Extract<V, Family>, T>,
] extends [never]
  ? Family
  : V | ([V] extends [never] ? Family : Family);

/** A guard for `T` that also sorts the wider types of its family, such as readonly arrays. */
export interface FamilyGuard<T extends Family, Family> {
  <V>(value: WiderArgument<V, T, Family>): value is Family;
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

/** A guard for `T` that is optional when the guard `G` is. */
export type Like<G, T> = G extends { '~optional': true } ? OptionalGuard<T> : Guard<T>;
