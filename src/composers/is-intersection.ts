import type { AnyGuard, Infer, OptionalThrough, Through } from '../core/guard.js';
import { Mask, maskOf } from '../core/internal/mask.js';
import { needGuard } from '../core/internal/misuse.js';
import { nodeOf } from '../core/internal/node.js';
import { withParts } from '../core/internal/parts.js';
import type { NonEmpty, WithFirstItem } from '../core/value-types.js';

/**
 * Whether one of the guards `G` checks just the type `T`. The two functions fit only if their
 * conditions are identical, which the compiler can tell without waiting for a type parameter.
 */
type OneChecks<G extends readonly unknown[], T> =
  (<X>() => X extends [T] ? 1 : 0) extends {
    [K in keyof G]: <X>() => X extends [Infer<G[K]>] ? 1 : 0;
  }[number]
    ? true
    : false;

/** The intersection of the types of a list of guards. */
export type IntersectionOf<G extends readonly unknown[]> = {
  [K in keyof G]: (part: Infer<G[K]>) => void;
}[number] extends (part: infer T) => void
  ? // With `isNonEmptyArray` among them, the bare intersection has an `unknown` first item.
    OneChecks<G, NonEmpty<unknown[]>> extends true
    ? WithFirstItem<T>
    : T
  : never;

/**
 * A value that passes all of the guards. Each judges the whole value, so to join strict objects use
 * `extend`.
 *
 * @example
 * isIntersection(isInteger, isPositiveNumber)(0); // => false
 */
export function isIntersection<
  G extends readonly AnyGuard<unknown, 'for a converter, use extend or pipe'>[],
>(
  ...members: G
): G[number] extends { '~optional': true }
  ? OptionalThrough<G[number], IntersectionOf<G>>
  : Through<G[number], IntersectionOf<G>> {
  const guards = members.map((member, index) =>
    needGuard(member, `isIntersection member ${index}`),
  );
  const mask = guards.reduce<number>((all, guard) => all & maskOf(guard), Mask.All);
  const optional = guards.length > 0 && guards.every((guard) => nodeOf(guard).optional);
  return withParts(
    (value) => {
      for (let index = 0; index < guards.length; index++) if (!guards[index]!(value)) return false;
      return true;
    },
    { kind: 'intersection', guards, mask, optional },
    guards,
  );
}
