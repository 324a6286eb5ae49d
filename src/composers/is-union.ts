import type { AnyGuard, Infer, Like } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { unionGuard } from './internal/union-guard.js';

/**
 * A value that passes any of the guards. When object members share a key that holds a literal, the
 * union goes straight to the member for that tag. An optional member makes it optional.
 *
 * @example
 * isUnion(isString, isNumber)(1); // => true
 */
export function isUnion<G extends readonly AnyGuard<unknown, 'for a converter, use toUnion'>[]>(
  ...members: G
): Like<G[number], Infer<G[number]>> {
  return unionGuard(members.map((member, index) => needGuard(member, `isUnion member ${index}`)));
}
