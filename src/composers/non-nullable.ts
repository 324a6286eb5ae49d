import type { Guard, GuardArgument, Proved, Through } from '../core/guard.js';
import { maskOf } from '../core/internal/mask.js';
import { needGuard } from '../core/internal/misuse.js';
import { withParts } from '../core/internal/parts.js';

/**
 * A value that passes and is neither `null` nor `undefined`. In a shape, the key is required.
 *
 * @example
 * nonNullable(nullish(isString))(null); // => false
 */
export function nonNullable<T, G = Guard<T>>(
  guard: GuardArgument<T, G, 'for a converter, use pipe with isNotNullish'>,
): Through<G, NonNullable<Proved<T, G>>> {
  return withParts(
    (value) => value !== null && value !== undefined && !!guard(value),
    {
      kind: 'nonNullable',
      guard,
      mask: maskOf(needGuard(guard, 'nonNullable')),
    },
    [guard],
  );
}
