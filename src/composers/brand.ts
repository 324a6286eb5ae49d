import type { AnyGuard, Brand, Infer, Like, UnsureOf } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import type { Primitive } from '../core/value-types.js';
import type { ConverterArgument, ConverterOutline, InputOf } from './derived.js';
import { noted } from './internal/noted.js';

/** `Brand` for a type that may hold `null` or `undefined`, which cannot carry the mark. */
export type BrandedMembers<T, Name extends string> = T extends null | undefined
  ? T
  : Brand<T, Name>;

/** The converter `C`, with a branded result. It stays optional, and keeps the mark of its rules. */
type BrandedConverter<C, Name extends string> = ConverterOutline<
  BrandedMembers<Infer<C>, Name>,
  InputOf<C>
> &
  Marks<C>;

type Marks<C, Keys extends keyof C = keyof C & ('~optional' | '~rules')> = [Keys] extends [never]
  ? unknown
  : Pick<C, Keys>;

/**
 * The same guard or converter with a nominal type, which a plain value cannot be assigned to.
 *
 * @example
 * const isUserId = brand(isInteger, 'UserId');
 * isUserId(7); // => true
 */
export function brand<G extends AnyGuard, const Name extends string, Types = unknown, C = unknown>(
  guard: G | ConverterArgument<Types, C>,
  name: Name,
): unknown extends Types
  ? Like<
      G,
      BrandedMembers<Infer<G>, Name>,
      // A branded primitive came from its guard, and cannot have changed since.
      Exclude<UnsureOf<G>, NonNullable<Primitive>>
    >
  : BrandedConverter<C, Name> {
  need(typeof name === 'string', 'brand', 'a string as the name');
  return noted('brand', guard);
}
