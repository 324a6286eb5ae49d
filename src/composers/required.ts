import type { Guard } from '../core/guard.js';
import { isOptionalPart } from '../core/internal/converter-node.js';
import type {
  Derivable,
  Derived,
  EncodedOf,
  InputOf,
  KeysRefinedBy,
  ListedOrAll,
  Rebuilt,
} from './derived.js';
import { defined } from './internal/defined.js';
import { editKeys, keysOrAll } from './internal/edit-keys.js';
import type { DeclaredKeys } from './shape.js';

/** `Required`, which also drops an optional key's `undefined` under `exactOptionalPropertyTypes`. */
export type AllRequired<T> = {
  [K in keyof T]-?: Record<never, never> extends Pick<T, K> ? Exclude<T[K], undefined> : T[K];
};

/** `T` with the keys `K` required. */
type RequiredAt<T, K> = T extends unknown
  ? Derived<
      T,
      Omit<DeclaredKeys<T>, K & PropertyKey> &
        AllRequired<Pick<DeclaredKeys<T>, K & keyof DeclaredKeys<T>>>
    >
  : never;

/** Those of the keys `K` that are optional in `T`. */
type OptionalAmong<T, K> = {
  [Key in K & keyof T]-?: Record<never, never> extends Pick<T, Key> ? Key : never;
}[K & keyof T];

/**
 * An object guard or converter whose optional keys, or just the listed ones, must be there and not
 * `undefined`. `null` stays allowed, and rules about the whole object are kept.
 *
 * @example
 * required(objectOf({ nick: optional(isString) }))({ nick: undefined }); // => false
 */
export function required<
  T extends object = never,
  const K extends keyof DeclaredKeys<T> = never,
  G = Guard<T>,
>(
  guard: Derivable<T> & G,
  keys?: readonly K[] | number,
): Rebuilt<
  G,
  T,
  RequiredAt<T, ListedOrAll<K>>,
  KeysRefinedBy<G, T>,
  RequiredAt<InputOf<G>, OptionalAmong<T, ListedOrAll<K>>>,
  RequiredAt<EncodedOf<G>, OptionalAmong<T, ListedOrAll<K>>>
> {
  return editKeys(
    'required',
    guard,
    keysOrAll(keys),
    (part, isListed) => (isListed && isOptionalPart(part) ? defined(part) : part),
    true,
  );
}
