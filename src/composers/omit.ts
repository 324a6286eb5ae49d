import type { Guard } from '../core/guard.js';
import { selectFields } from './internal/object-node.js';
import type { DeclaredKeys, Derived } from './shape.js';

/**
 * An object guard without the listed keys. A strict guard stays strict, and so refuses them.
 *
 * @example
 * omit(objectOf({ id: isNumber, name: isString }), ['id'])({ name: 'a' }); // => true
 */
export function omit<
  // The defaults let the compiler's first pass through, before it has typed an inline guard.
  T extends object = never,
  const K extends keyof DeclaredKeys<T> = never,
>(guard: Guard<T>, keys: readonly K[]): Guard<Derived<T, Omit<DeclaredKeys<T>, K>>> {
  return selectFields(guard, keys, false, 'omit');
}
