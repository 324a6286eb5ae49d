import type { Guard, OptionalGuard } from '../core/guard.js';
import { maskOf } from '../core/internal/mask.js';
import { needGuard } from '../core/internal/misuse.js';
import { withNode } from '../core/internal/node.js';

/**
 * `undefined` or a value that passes. In a shape, the key may be missing.
 *
 * @example
 * objectOf({ nick: optional(isString) })({}); // => true
 */
export function optional<T>(guard: Guard<T>): OptionalGuard<T | undefined> {
  return withNode((value) => value === undefined || !!guard(value), {
    kind: 'optional',
    guard,
    mask: maskOf(needGuard(guard, 'optional')),
    optional: true,
  });
}
