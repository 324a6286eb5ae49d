import type { Guard } from '../core/guard.js';
import type {
  Derivable,
  EncodedOf,
  InputOf,
  KeysRefinedBy,
  ListedOrAll,
  Rebuilt,
  WithoutRules,
} from './derived.js';
import type { ImpliedUndefined } from './exact-optional.js';
import { editKeys, keysOrAll } from './internal/edit-keys.js';
import { noted } from './internal/noted.js';
import type { PartialAt } from './partial.js';
import type { DeclaredKeys } from './shape.js';

/**
 * `partial` with `exactOptional` keys, which gives a `Partial<T>` under `exactOptionalPropertyTypes`.
 *
 * @example
 * exactPartial(objectOf({ id: isNumber }))({}); // => true
 * exactPartial(objectOf({ id: isNumber }))({ id: undefined }); // => false
 */
export function exactPartial<
  T extends object = never,
  const K extends keyof DeclaredKeys<T> = never,
  G = Guard<T>,
>(
  guard: Derivable<T> & G & WithoutRules,
  keys?: readonly K[] | number,
): Rebuilt<
  G,
  T,
  PartialAt<T, ListedOrAll<K>, never>,
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- `never` only under this project's options
  KeysRefinedBy<G, T> | ([ImpliedUndefined] extends [never] ? never : keyof T & ListedOrAll<K>),
  PartialAt<InputOf<G>, ListedOrAll<K>, never>,
  PartialAt<EncodedOf<G>, ListedOrAll<K>, never>
> {
  return editKeys('exactPartial', guard, keysOrAll(keys), (part, isListed) =>
    isListed ? noted('exactPartial', part, { optional: true }) : part,
  );
}
