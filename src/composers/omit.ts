import type { Guard } from '../core/guard.js';
import type {
  Derivable,
  Derived,
  EncodedOf,
  InputOf,
  KeysRefinedBy,
  Rebuilt,
  WithoutRules,
} from './derived.js';
import { editKeys } from './internal/edit-keys.js';
import type { DeclaredKeys } from './shape.js';

/** `Omit`, for each member of a union. */
type Omitted<T, K extends PropertyKey> = T extends unknown
  ? Derived<T, Omit<DeclaredKeys<T>, K>>
  : never;

/**
 * The opposite of `pick`: all but the listed keys. A strict guard stays strict, and so refuses them.
 *
 * @example
 * omit(objectOf({ id: isNumber, name: isString }), ['id'])({ name: 'a' }); // => true
 */
export function omit<
  // The defaults let the compiler's first pass through, before it has typed an inline guard.
  T extends object = never,
  const K extends keyof DeclaredKeys<T> = never,
  G = Guard<T>,
>(
  guard: Derivable<T> & G & WithoutRules,
  keys: readonly K[],
): Rebuilt<
  G,
  T,
  Omitted<T, K>,
  Exclude<KeysRefinedBy<G, T>, K>,
  Omitted<InputOf<G>, K>,
  Omitted<EncodedOf<G>, K>
> {
  return editKeys('omit', guard, keys, (part, isListed) => (isListed ? undefined : part));
}
