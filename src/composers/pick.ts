import type { Guard } from '../core/guard.js';
import { selectFields } from './internal/object-node.js';
import type { DeclaredKeys, Derived } from './shape.js';

/**
 * An object guard with only the listed keys. A strict guard stays strict.
 *
 * @example
 * pick(objectOf({ id: isNumber, name: isString }), ['id'])({ id: 1 }); // => true
 */
export function pick<
  // The defaults let the compiler's first pass through, before it has typed an inline guard.
  T extends object = never,
  const K extends keyof DeclaredKeys<T> = never,
>(guard: Guard<T>, keys: readonly K[]): Guard<Derived<T, Pick<DeclaredKeys<T>, K>>> {
  return selectFields(guard, keys, true, 'pick');
}
