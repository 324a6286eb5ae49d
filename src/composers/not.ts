import type { Guard, GuardArgument, Refinement, UnsureOf } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { overflows } from '../core/internal/recursion.js';
import type { Marked, Matched } from '../core/narrowing.js';
import type { Unmatched } from '../core/refined.js';
import { withParts } from '../core/internal/parts.js';

type Nullish = null | undefined;

/** What is left of `V` when a guard for `T` says no. */
export type Without<V, T, Unsure = never> = unknown extends V
  ? unknown extends T
    ? never
    : [Extract<Nullish, T>] extends [never]
      ? unknown
      : NonNullable<unknown> | Exclude<Nullish, T>
  : Unmatched<V, T, Unsure>;

/** `Left`, marked where the guard for `T` may pass a value too, so that it stays in the other branch. */
type InBothBranches<Left, V, T> = unknown extends Left
  ? Marked<NonNullable<unknown> | Nullish, V>
  : Left extends unknown
    ? [Extract<Matched<V, T>, Left>] extends [never]
      ? Left
      : Marked<Left, V>
    : never;

/** The opposite of a guard for `T`. It has one signature, so that `filter` can narrow by it. */
export interface Negation<T, Unsure = never> {
  // Only a direct call, whose other branch needs the mark, gives the compiler a `this` to infer.
  <V, This = unknown>(
    this: This,
    value: V,
  ): value is Extract<
    unknown extends This ? Without<V, T, Unsure> : InBothBranches<Without<V, T, Unsure>, V, T>,
    V
  >;
  /** Exists in types only. */
  readonly '~not': [type: T, unsure: Unsure];
  /** Exists in types only. No type says "not a string", but one says "not null". */
  readonly '~unsure': [T] extends [Nullish] ? never : unknown;
}

/**
 * Any value that the guard refuses. A value that is too deep to check is refused here too.
 *
 * @example
 * ['a', 1].filter(not(isString)); // => [1]
 */
export function not<T, G = Guard<T>>(
  guard: GuardArgument<T, G>,
): [UnsureOf<G> & Nullish] extends [never] ? Negation<T, UnsureOf<G>> : Refinement<unknown> {
  needGuard(guard, 'not');
  return withParts(
    (value) => {
      const before = overflows;
      return !guard(value) && before === overflows;
    },
    { kind: 'not', guard, make: not },
    [guard],
  );
}
