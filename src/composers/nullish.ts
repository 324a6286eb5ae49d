import type { Guard, GuardArgument, OptionalThrough, Proved, UnsureOf } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { nullable } from './nullable.js';
import { optional } from './optional.js';

/**
 * `null`, `undefined` or a value that passes. In a shape, the key may be missing.
 *
 * @example
 * objectOf({ nick: nullish(isString) })({ nick: null }); // => true
 */
export function nullish<T, G = Guard<T>>(
  guard: GuardArgument<T, G, 'for a converter, use toNullish'>,
): OptionalThrough<G, Proved<T, G> | null | undefined, Exclude<UnsureOf<G>, null | undefined>>;
export function nullish(guard: Guard<unknown>): Guard<unknown> {
  needGuard(guard, 'nullish');
  return optional(nullable(guard));
}
