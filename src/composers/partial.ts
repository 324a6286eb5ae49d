import type { Guard } from '../core/guard.js';
import { isConverter } from '../core/internal/converter-node.js';
import { nodeOf } from '../core/internal/node.js';
import type {
  Derivable,
  Derived,
  EncodedOf,
  InputOf,
  KeysRefinedBy,
  ListedOrAll,
  Rebuilt,
  WithoutRules,
} from './derived.js';
import { editKeys, keysOrAll } from './internal/edit-keys.js';
import { optional } from './optional.js';
import type { DeclaredKeys } from './shape.js';

/** `T` with the keys `K` optional, and able to hold `Extra`. */
export type PartialAt<T, K, Extra = undefined> = T extends unknown
  ? Derived<
      T,
      Omit<DeclaredKeys<T>, K & PropertyKey> & {
        [Key in keyof DeclaredKeys<T> as Key & K]?: DeclaredKeys<T>[Key] | Extra;
      }
    >
  : never;

/**
 * An object guard or converter whose keys, or just the listed ones, have become optional. Such a
 * key no longer gets its default.
 *
 * @example
 * partial(objectOf({ id: isNumber }))({}); // => true
 * partial(objectOf({ id: isNumber, name: isString }), ['id'])({}); // => false
 */
export function partial<
  T extends object = never,
  const K extends keyof DeclaredKeys<T> = never,
  G = Guard<T>,
>(
  guard: Derivable<T> & G & WithoutRules,
  keys?: readonly K[] | number,
): Rebuilt<
  G,
  T,
  PartialAt<T, ListedOrAll<K>>,
  KeysRefinedBy<G, T>,
  PartialAt<InputOf<G>, ListedOrAll<K>>,
  PartialAt<EncodedOf<G>, ListedOrAll<K>>
> {
  return editKeys('partial', guard, keysOrAll(keys), (part, isListed, object) => {
    if (!isListed) return part;
    if (!isConverter(part))
      return nodeOf(part).kind === 'optional' ? part : optional(part as Guard<unknown>);
    return object.kind === 'toObjectOf' ? object.toOptional(part) : part;
  });
}
