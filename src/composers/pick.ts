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

/** `Pick`, for each member of a union. */
type Picked<T, K> = T extends unknown
  ? Derived<T, Pick<DeclaredKeys<T>, K & keyof DeclaredKeys<T>>>
  : never;

/**
 * An object guard or converter with only the listed keys. A strict one stays strict. Of a union it
 * takes each member. It refuses one with rules about the whole object, which may read any key.
 *
 * @example
 * pick(objectOf({ id: isNumber, name: isString }), ['id'])({ id: 1 }); // => true
 */
export function pick<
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
  Picked<T, K>,
  KeysRefinedBy<G, T> & (K | '...'),
  Picked<InputOf<G>, K>,
  Picked<EncodedOf<G>, K>
> {
  return editKeys('pick', guard, keys, (part, isListed) => (isListed ? part : undefined));
}
