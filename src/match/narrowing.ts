import type { Primitive } from '../core/value-types.js';

/** `T` with the marks of `Refined` made required at every level, so that a plain type no longer fits. */
type WithRequiredMarks<T> = unknown extends T
  ? T
  : T extends unknown
    ? MarkedParts<T> &
        (Required<T> extends { '~refined': infer Mark } ? { '~mark': Mark } : unknown)
    : never;

/** The parts of `T`, each `WithRequiredMarks`. A readonly collection gives the same as a mutable one. */
type MarkedParts<T> = T extends Primitive | ((...args: never) => unknown)
  ? T
  : T extends readonly unknown[]
    ? { '~item': WithRequiredMarks<T[number]>; length: T['length'] } & {
        [K in keyof T & `${number}`]: WithRequiredMarks<T[K]>;
      }
    : T extends ReadonlyMap<infer K, infer V>
      ? { '~key': WithRequiredMarks<K>; '~value': WithRequiredMarks<V> }
      : T extends ReadonlySet<infer Member>
        ? { '~member': WithRequiredMarks<Member> }
        : T & { [K in keyof T]: WithRequiredMarks<T[K]> };

/** The members of `T` that may still be there after a guard for `U` has said no. */
export type Unmatched<T, U> = unknown extends U
  ? never
  : unknown extends T
    ? T
    : T extends unknown
      ? [WithRequiredMarks<T>] extends [WithRequiredMarks<U>]
        ? never
        : T
      : never;

/** The members of `T` that are a `U`, and the members of `U` that are a `T`. */
type Overlap<T, U> = T extends unknown
  ? [Unmatched<T, U>] extends [never]
    ? T
    : [Extract<U, T>] extends [never]
      ? T extends U
        ? T & U
        : never
      : Extract<U, T>
  : never;

/** What a `T` is known to be after a guard for `U` has said yes. */
export type Matched<T, U> = unknown extends T
  ? U
  : [Overlap<T, U>] extends [never]
    ? T & U
    : Overlap<T, U>;

/** Stands in for `exhaustive` while a member is left, so that calling it is a compile error. */
export interface NotYetMatched<Left> {
  readonly left: Left;
}
