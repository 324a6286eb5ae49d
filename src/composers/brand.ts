import type { AnyGuard, Brand, Infer, Like, UnsureOf } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import type { Primitive } from '../core/value-types.js';
import type { ConverterOutline, EncodedOf, InputOf } from './derived.js';
import { noted } from './internal/noted.js';

/** `Brand` for a type that may hold `null` or `undefined`, which cannot carry the mark. */
export type BrandedMembers<T, Name extends string> = T extends null | undefined
  ? T
  : Brand<T, Name>;

/** The guard `G`, with a branded type. A branded primitive came from it, and cannot have changed since. */
type BrandedGuard<G, Name extends string> = Like<
  G,
  BrandedMembers<Infer<G>, Name>,
  Exclude<UnsureOf<G>, NonNullable<Primitive>>
>;

/** The converter `C`, with a branded result. In generic code, `C` may turn out to be a guard. */
type BrandedConverter<C, Name extends string> = C extends AnyGuard
  ? BrandedGuard<C, Name>
  : ConverterOutline<BrandedMembers<Infer<C>, Name>, InputOf<C>, EncodedOf<C>> & Flags<C>;

/** The keys that say of a converter that it is optional, or has rules. */
type Flags<C, Keys extends keyof C = keyof C & ('~optional' | '~rules')> = [Keys] extends [never]
  ? unknown
  : Pick<C, Keys>;

/**
 * The same guard or converter with a nominal type, which a plain value cannot be assigned to.
 *
 * @example
 * const isUserId = brand(isInteger, 'UserId');
 * isUserId(7); // => true
 * convert('7', brand(toInteger, 'UserId')); // => 7
 */
export function brand<G extends AnyGuard, const Name extends string, Types = unknown, C = unknown>(
  // As in `ConverterArgument`, `Types` is known only for what may be a converter.
  guard: G | (unknown extends Types ? never : C | { readonly '~types': Types }),
  name: Name,
): unknown extends Types ? BrandedGuard<G, Name> : BrandedConverter<C, Name> {
  need(typeof name === 'string', 'brand', 'a string as the name');
  return noted('brand', guard);
}
