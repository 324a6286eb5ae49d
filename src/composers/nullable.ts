import type { AnyGuard, Infer, Like, UnsureOf } from '../core/guard.js';
import { maskOf } from '../core/internal/mask.js';
import { needGuard } from '../core/internal/misuse.js';
import { nodeOf } from '../core/internal/node.js';
import { withParts } from '../core/internal/parts.js';

/**
 * `null` or a value that passes. An optional guard stays optional.
 *
 * @example
 * nullable(isString)(null); // => true
 */
export function nullable<G extends AnyGuard<unknown, 'for a converter, use toNullable'>>(
  guard: G,
): Like<G, Infer<G> | null, Exclude<UnsureOf<G>, null>> {
  return withParts(
    (value) => value === null || !!guard(value),
    {
      kind: 'nullable',
      guard,
      mask: maskOf(needGuard(guard, 'nullable')),
      optional: nodeOf(guard).optional,
    },
    [guard],
  );
}
