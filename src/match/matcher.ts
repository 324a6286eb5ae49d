import type { Guard, GuardArgument } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import type { Matched } from '../core/narrowing.js';
import type { Unmatched } from '../core/refined.js';
import { match, type Match } from './match.js';
import type { NotTaken, NotYetMatched, Taken } from './narrowing.js';

/** A `matcher` in progress, for values of type `T`. */
export interface Matcher<T, Left, Result> {
  readonly when: {
    <U, R, G = Guard<U>>(
      guard: GuardArgument<U, G>,
      handler: (value: Taken<Left, U, G>) => R,
    ): Matcher<T, NotTaken<Left, U, G>, Result | R>;
    // A predicate whose parameter is narrower than `unknown`.
    <Wider, U extends Wider, R>(
      guard: ((value: Wider) => value is U) & ((value: Left) => boolean),
      handler: (value: Matched<Left, U>) => R,
    ): Matcher<T, Unmatched<Left, U>, Result | R>;
  };
  readonly otherwise: <R>(handler: (value: Left) => R) => (value: T) => Result | R;
  readonly exhaustive: [Left] extends [never] ? () => (value: T) => Result : NotYetMatched<Left>;
}

type Handler = (value: unknown) => unknown;

/** `begin` runs the cases so far. Each `when` makes a new one, so that a matcher can be shared. */
const matcherOf = (begin: (value: unknown) => Match<unknown, unknown>): unknown => ({
  when(guard: Guard<unknown>, handler: Handler): unknown {
    needGuard(guard, 'when');
    return matcherOf((value) => begin(value).when(guard, handler) as never);
  },
  otherwise: (handler: Handler) => (value: unknown) => begin(value).otherwise(handler),
  exhaustive: () => (value: unknown) =>
    (begin(value) as unknown as Match<never, unknown>).exhaustive(),
});

/**
 * A `match` that ends in a function, to be used on many values.
 *
 * @example
 * const show = matcher<number | null>()
 *   .when(isNumber, (number) => number.toFixed(1))
 *   .otherwise(() => '-');
 * [1, null].map(show); // => ['1.0', '-']
 */
export function matcher<T = unknown>(): Matcher<T, T, never> {
  return matcherOf(match) as Matcher<T, T, never>;
}
