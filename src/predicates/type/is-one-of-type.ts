import type { AssertionOptions } from '../../core/assertion.js';
import type { RefinedMembers } from '../../core/guard.js';
import { need } from '../../core/internal/misuse.js';
import { isArrayWhere } from '../internal/array-form.js';
import { fail } from '../internal/assertion-of.js';
import type { TypeByName, TypeName, TypeNamed } from './data-type.js';
import { isOfType } from './is-of-type.js';

/** The type for a list of names. When the list's length is unknown, failing proves nothing. */
export type TypesNamed<N extends readonly TypeName[]> = number extends N['length']
  ? RefinedMembers<TypeByName[N[number]], 'named'>
  : { [K in keyof N]: TypeNamed<N[K]> }[number];

/**
 * A value that `isOfType` passes for any of the names.
 *
 * @example
 * isOneOfType(null, ['string', 'null']); // => true
 */
export function isOneOfType<const N extends readonly TypeName[]>(
  value: unknown,
  names: N,
): value is TypesNamed<N> {
  need(Array.isArray(names), 'isOneOfType', 'an array of type names');
  return names.some((name: TypeName) => isOfType(value, name));
}

export function assertIsOneOfType<const N extends readonly TypeName[]>(
  value: unknown,
  names: N,
  options?: AssertionOptions,
): asserts value is TypesNamed<N> {
  if (!isOneOfType(value, names)) fail(value, names.join(' or '), options);
}

export function areOneOfType<const N extends readonly TypeName[]>(
  value: unknown,
  names: N,
): value is TypesNamed<N>[] {
  return isArrayWhere(value, (item) => isOneOfType(item, names));
}
