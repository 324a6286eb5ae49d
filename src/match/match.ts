import type { Guard, GuardArgument } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import type { Matched } from '../core/narrowing.js';
import type { Unmatched } from '../core/refined.js';
import type { NotTaken, NotYetMatched, Taken } from './narrowing.js';

/** A `match` in progress: `Left` is what no case has taken, and `Result` what the cases give. */
export interface Match<Left, Result> {
  readonly when: {
    <U, R, G = Guard<U>>(
      guard: GuardArgument<U, G>,
      handler: (value: Taken<Left, U, G>) => R,
    ): Match<NotTaken<Left, U, G>, Result | R>;
    // A predicate whose parameter is narrower than `unknown`.
    <Wider, U extends Wider, R>(
      guard: ((value: Wider) => value is U) & ((value: Left) => boolean),
      handler: (value: Matched<Left, U>) => R,
    ): Match<Unmatched<Left, U>, Result | R>;
  };
  readonly otherwise: <R>(handler: (value: Left) => R) => Result | R;
  readonly exhaustive: [Left] extends [never] ? () => Result : NotYetMatched<Left>;
}

/**
 * Gives what the handler of the first guard that passes returns. End with `otherwise(handler)`, or
 * with `exhaustive()`, which does not compile while a member of the union is left.
 *
 * @example
 * const size = (value: string | string[]) =>
 *   match(value)
 *     .when(isString, () => 1)
 *     .when(isArray, (list) => list.length)
 *     .exhaustive();
 * size(['a', 'b']); // => 2
 */
export function match<T>(value: T): Match<T, never> {
  const open = {
    when(guard: unknown, handler: (value: T) => unknown): unknown {
      if (!needGuard(guard, 'when')(value)) return open;
      const result = handler(value);
      const done = { when: (): unknown => done, otherwise: () => result, exhaustive: () => result };
      return done;
    },
    otherwise: (handler: (value: T) => unknown) => handler(value),
    exhaustive(): never {
      throw TypeError(`No case matches this ${value === null ? 'null' : typeof value}`);
    },
  };
  return open as unknown as Match<T, never>;
}
