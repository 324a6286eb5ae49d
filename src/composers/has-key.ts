import type { Guard, GuardArgument, Holding, Proved, Refinement } from '../core/guard.js';
import { hasField, type Fields } from '../core/internal/keys.js';
import { need, needGuard } from '../core/internal/misuse.js';
import type { Loose, Resolved } from '../core/narrowing.js';
import { withParts } from '../core/internal/parts.js';
import { isPropertyKey } from '../predicates/primitive/is-property-key.js';
import { isUnknown } from '../predicates/primitive/is-unknown.js';

/** An object with one of the keys `K`. The others may be there, with anything in them. */
type OneKeyOf<K extends PropertyKey, T, All extends PropertyKey = K> = K extends unknown
  ? Record<K, T> & Partial<Record<Exclude<All, K>, unknown>>
  : never;

/**
 * An object, array or function that has the key, with a value that passes `guard` if one is given.
 * Members of `Object.prototype` count as missing.
 *
 * @example
 * hasKey('code', isString)({ code: 'ENOENT' }); // => true
 * hasKey('toString')({}); // => false
 */
export function hasKey<const K extends PropertyKey, T = unknown>(
  key: K & ([Loose<K>] extends [never] ? never : Resolved<K>),
  guard?: Guard<T>,
): Refinement<object & OneKeyOf<K, T>>;
export function hasKey<const K extends PropertyKey, T = unknown, G = Guard<T>>(
  key: K,
  guard?: GuardArgument<T, G>,
): Holding<G, object & Record<K, Proved<T, G>>>;
export function hasKey(name: PropertyKey, ...more: unknown[]): Guard<unknown> {
  need(isPropertyKey(name), 'hasKey', `a key, got ${typeof name}`);
  const key = typeof name === 'number' ? String(name) : name;
  const guard = more.length ? needGuard(more[0], 'hasKey') : isUnknown;
  return withParts(
    (value) =>
      Object(value) === value &&
      !!hasField(value as object, key) &&
      !!guard((value as Fields)[key]),
    { kind: 'key', key, guard },
    [guard],
  );
}
