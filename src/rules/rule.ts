/** A test for `refine` that carries a node, so that messages and schemas can describe it. */
export interface Rule<T, Name extends string = string> {
  (value: T): boolean;
  /** Exists in types only. */
  readonly '~rule': Name;
}

/** What the size rules measure: a set, a map, a record, or a `Blob` in bytes. */
export type Sized =
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | Readonly<Record<string, unknown>>
  | { readonly size: number; readonly type: string };

/** What a bound of type `B` compares with: dates with dates, numbers and bigints with both. */
export type Comparable<B> = B extends Date ? Date : number | bigint;

/** The name of a rule with a bound, for types. */
export type BoundName<Name extends string, B> = B extends number | bigint ? `${Name} ${B}` : Name;
