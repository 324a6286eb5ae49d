// A mark in the type of the data. Only a user's own guard has one; the package's are `Refinement`s.
import type { Loose } from './narrowing.js';

/**
 * A `T` that passed a check of your own which some other `T`s fail. The key exists in types only,
 * and travels with the data, which a `Refinement` avoids.
 */
export type Refined<T, Name extends string> = T & { readonly '~refined'?: { [K in Name]: true } };

/** `Refined` for a type that may hold `null` or `undefined`, which cannot carry the mark. */
export type RefinedMembers<T, Name extends string> = unknown extends T
  ? Refined<NonNullable<unknown>, Name> | null | undefined
  : T extends null | undefined
    ? T
    : Refined<T, Name>;

/** `T` when it has exactly one value; else `Refined`. */
export type Exactly<T, All = T> = unknown extends T
  ? unknown
  : [Loose<All>] extends [never]
    ? T
    : RefinedMembers<T, 'literal'>;

/** The names that `V` has been `Refined` with. */
export type MarkNames<V> = V extends unknown
  ? '~refined' extends keyof V
    ? keyof NonNullable<V['~refined']> & string
    : never
  : never;

/** Whether `T`, or anything within a few levels of it, is `Refined`. */
export type HasMark<T, Depth extends unknown[] = []> = true extends (
  T extends unknown
    ? Required<T> extends { '~refined': unknown }
      ? true
      : [MarkNames<T>, string] extends [never, unknown] | [unknown, keyof T]
        ? Depth['length'] extends 5
          ? false
          : T extends object
            ? HasMark<T extends readonly unknown[] ? T[number] : T[keyof T], [...Depth, 0]>
            : false
        : true
    : never
)
  ? true
  : false;

/** `T` with its marks made required at every level, so that a plain type no longer fits. */
type WithRequiredMarks<T> = unknown extends T
  ? T
  : T extends unknown
    ? MarkedParts<T> &
        (Required<T> extends { '~refined': infer Mark } ? { '~mark': Mark } : unknown)
    : never;

/** The parts of `T`, each `WithRequiredMarks`. A readonly collection gives the same as a mutable one. */
type MarkedParts<T> = T extends
  string | number | boolean | bigint | symbol | null | undefined | ((...args: never) => unknown)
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
export type Unmatched<T, U, Unsure = never> = unknown extends U
  ? [Unsure] extends [never]
    ? never
    : T
  : unknown extends T
    ? T
    : T extends unknown
      ? [WithRequiredMarks<T>] extends [WithRequiredMarks<Exclude<U, Unsure>>]
        ? never
        : T
      : never;
