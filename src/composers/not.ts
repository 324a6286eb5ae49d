import type { Guard, RefinedMembers } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { withNode } from '../core/internal/node.js';
import { overflows } from '../core/internal/recursion.js';

/**
 * What is left of `V` when a guard for `T` says no. A member that the guard refuses only in part is
 * refined, so that it stays in the other branch too.
 */
export type Without<V, T> = unknown extends V
  ? RefinedMembers<V, 'not'>
  : V extends unknown
    ? [V] extends [T extends unknown ? (HasMark<T> extends true ? never : T) : never]
      ? never
      : [Extract<V, T> | Extract<T, V>] extends [never]
        ? V
        : RefinedMembers<V, 'not'>
    : never;

/** Whether `T`, or anything within a few levels of it, is refined. */
export type HasMark<T, Depth extends unknown[] = []> = true extends (
  T extends unknown
    ? '~refined' extends keyof T
      ? string extends keyof T
        ? T extends { readonly '~refined'?: infer M }
          ? unknown extends M
            ? false
            : true
          : HasMark<T[keyof T], [...Depth, 0]>
        : true
      : Depth['length'] extends 5
        ? false
        : T extends readonly unknown[]
          ? HasMark<T[number], [...Depth, 0]>
          : T extends object
            ? HasMark<T[keyof T], [...Depth, 0]>
            : false
    : never
)
  ? true
  : false;

/**
 * Any value that the guard refuses. A value that is too deep to check is refused here too.
 *
 * @example
 * ['a', 1].filter(not(isString)); // => [1]
 */
export function not<T>(guard: Guard<T>): <V>(value: V) => value is V & Without<V, T> {
  needGuard(guard, 'not');
  return withNode(
    (value) => {
      const before = overflows;
      return !guard(value) && before === overflows;
    },
    { kind: 'not', guard, make: not },
  );
}
