import type { Guard, GuardArgument, OptionalThrough, Proved, UnsureOf } from '../core/guard.js';
import { maskOf } from '../core/internal/mask.js';
import { needGuard } from '../core/internal/misuse.js';
import { withParts } from '../core/internal/parts.js';

/**
 * `undefined` or a value that passes. In a shape, the key may be missing.
 *
 * @example
 * objectOf({ nick: optional(isString) })({}); // => true
 */
export function optional<T, G = Guard<T>>(
  guard: GuardArgument<T, G, 'for a converter, use toOptional'>,
): OptionalThrough<G, Proved<T, G> | undefined, Exclude<UnsureOf<G>, undefined>> {
  const mask = maskOf(needGuard(guard, 'optional'));
  return withParts(
    (value) => value === undefined || !!guard(value),
    {
      kind: 'optional',
      guard,
      mask,
      optional: true,
    },
    [guard],
  );
}
