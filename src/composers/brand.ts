import type { AnyGuard, Brand, Infer, Like, UnsureOf } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import type { Primitive } from '../core/value-types.js';
import { noted } from './internal/noted.js';

/** `Brand` for a type that may hold `null` or `undefined`, which cannot carry the mark. */
export type BrandedMembers<T, Name extends string> = T extends null | undefined
  ? T
  : Brand<T, Name>;

/**
 * The same check with a nominal type, which a plain value cannot be assigned to.
 *
 * @example
 * const isUserId = brand(isInteger, 'UserId');
 * isUserId(7); // => true
 */
export function brand<G extends AnyGuard, const Name extends string>(
  guard: G,
  name: Name,
): Like<
  G,
  BrandedMembers<Infer<G>, Name>,
  // A branded primitive came from its guard, and cannot have changed since.
  Exclude<UnsureOf<G>, NonNullable<Primitive>>
> {
  need(typeof name === 'string', 'brand', 'a string as the name');
  return noted('brand', guard);
}
