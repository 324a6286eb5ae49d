import type { AssertionOptions } from '../../core/assertion.js';
import { need } from '../../core/internal/misuse.js';
import type { Narrowed, Resolved, Undecidable } from '../../core/narrowing.js';
import type { RefinedMembers } from '../../core/refined.js';
import { isArrayWhere } from '../internal/array-form.js';
import { fail } from '../internal/assertion-of.js';
import type { TypeByName, TypeName, TypeNamed, UnsureNamed } from './data-type.js';
import { isOfType } from './is-of-type.js';

/** The type for a list of names. When the list's length is unknown, failing proves nothing. */
export type TypesNamed<N extends readonly TypeName[]> = number extends N['length']
  ? RefinedMembers<TypeByName[N[number]], 'named'>
  : { [K in keyof N]: TypeNamed<N[K]> }[number];

type UnsureNames<N extends readonly TypeName[]> = number extends N['length']
  ? TypeByName[N[number]]
  : { [K in keyof N]: UnsureNamed<N[K]> }[number];

/**
 * A value that `isOfType` passes for any of the names.
 *
 * @example
 * isOneOfType(null, ['string', 'null']); // => true
 */
export function isOneOfType<const N extends readonly TypeName[], V>(
  value: V & Undecidable<V, UnsureNames<N>>,
  names: N,
): boolean;
export function isOneOfType<const N extends readonly TypeName[], V>(
  value: V & Resolved<V>,
  names: N,
): value is Extract<Narrowed<V, TypeByName[N[number]], UnsureNames<N>>, typeof value>;
export function isOneOfType<const N extends readonly TypeName[]>(
  value: unknown,
  names: N,
): value is TypesNamed<N>;
export function isOneOfType<const N extends readonly TypeName[]>(
  value: unknown,
  names: N,
): boolean {
  need(Array.isArray(names), 'isOneOfType', 'an array of type names');
  return names.some((name: TypeName) => isOfType(value, name));
}

export function assertIsOneOfType<const N extends readonly TypeName[]>(
  value: unknown,
  names: N,
  options?: AssertionOptions,
): asserts value is TypeByName[N[number]] {
  if (!isOneOfType(value, names)) fail(value, names.join(' or '), options);
}

export function areOneOfType<const N extends readonly TypeName[], V>(
  value: V & Resolved<V>,
  names: N,
): value is Extract<
  Narrowed<
    V,
    TypeByName[N[number]][],
    [UnsureNames<N>] extends [never] ? never : TypeByName[N[number]][]
  >,
  typeof value
>;
export function areOneOfType<const N extends readonly TypeName[]>(
  value: unknown,
  names: N,
): value is TypesNamed<N>[];
export function areOneOfType<const N extends readonly TypeName[]>(
  value: unknown,
  names: N,
): boolean {
  return isArrayWhere(value, (item) => isOneOfType(item, names));
}
