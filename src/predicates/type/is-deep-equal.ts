import type { AssertionOptions } from '../../core/assertion.js';
import { kindOf } from '../../core/internal/kind-of.js';
import type { Loose, Narrowed, Resolved, Undecidable } from '../../core/narrowing.js';
import type { Exactly } from '../../core/refined.js';
import { isArrayWhere } from '../internal/array-form.js';
import { fail } from '../internal/assertion-of.js';
import { haveSameContents } from '../internal/deep-equal/compare.js';

/**
 * The same structure and content, at any depth and through cycles. Primitives compare as in
 * `isEqual`, and objects by their class and own enumerable keys, so private fields go unseen. Arrays,
 * maps, sets, dates, patterns, errors, URLs, Temporal's values and binary data compare by what they
 * hold. Functions, other built-ins, and objects with a `Symbol.toStringTag` but no keys compare by
 * identity. Keys and members may come in any order.
 *
 * @example
 * isDeepEqual({ a: [1, NaN], b: new Set([{}]) }, { b: new Set([{}]), a: [1, NaN] }); // => true
 * isDeepEqual({ a: undefined }, {}); // => false
 */
export function isDeepEqual<const T, V>(value: V & Undecidable<V, Loose<T>>, expected: T): boolean;
export function isDeepEqual<const T, V>(
  value: V & Resolved<V>,
  expected: T,
): value is Extract<Narrowed<V, T, Loose<T>>, typeof value>;
export function isDeepEqual<const T>(value: unknown, expected: T): value is Exactly<T>;
export function isDeepEqual(value: unknown, expected: unknown): boolean {
  return haveSameContents(value, expected);
}

export function assertIsDeepEqual<const T>(
  value: unknown,
  expected: T,
  options?: AssertionOptions,
): asserts value is T {
  // What a value is compared with may be a secret too.
  if (!haveSameContents(value, expected))
    fail(value, `a copy of the given ${kindOf(expected)}`, options);
}

export function areDeepEqual<const T, V>(
  value: V & Resolved<V>,
  expected: T,
): value is Extract<Narrowed<V, T[], [Loose<T>] extends [never] ? never : T[]>, typeof value>;
export function areDeepEqual<const T>(value: unknown, expected: T): value is Exactly<T>[];
export function areDeepEqual(value: unknown, expected: unknown): boolean {
  return isArrayWhere(value, (item) => haveSameContents(item, expected));
}
