import type { Guard, OptionalGuard } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { nullable } from './nullable.js';
import { optional } from './optional.js';

/**
 * `null`, `undefined` or a value that passes. In a shape, the key may be missing.
 *
 * @example
 * objectOf({ nick: nullish(isString) })({ nick: null }); // => true
 */
export function nullish<T>(guard: Guard<T>): OptionalGuard<T | null | undefined> {
  needGuard(guard, 'nullish');
  return optional(nullable(guard));
}
