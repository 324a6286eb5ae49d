import type { Guard } from '../core/guard.js';
import type { ConverterArgument } from './derived.js';
import { declaredFields } from './internal/declared-fields.js';
import { literalGuard } from './internal/literal-guard.js';
import type { DeclaredKeys } from './shape.js';

/** A key as `Object.keys` gives it. */
export type KeyText<K> = K extends number ? `${K}` : K;

/**
 * A guard for the declared keys of an object guard or converter. A numeric key counts as its string.
 * Of a union it takes the keys that all members share.
 *
 * @example
 * keyOf(objectOf({ id: isNumber }))('id'); // => true
 */
export function keyOf<T extends object, Types = unknown>(
  guard: Guard<T> | ConverterArgument<T, Types>,
): Guard<KeyText<keyof DeclaredKeys<T>>> {
  return literalGuard([...declaredFields(guard, 'keyOf', true).keys()]);
}
