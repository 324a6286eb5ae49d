import type { Guard } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import { withNode } from '../core/internal/node.js';

/**
 * A guard from a test of your own, with a name for messages. If the test refuses some `T`s, make `T`
 * a `Refined` type.
 *
 * @example
 * const isEven = createTypeGuard<Refined<number, 'even'>>((n) => isInteger(n) && n % 2 === 0, 'even number');
 * isEven(4); // => true
 */
export function createTypeGuard<T>(
  test: Guard<T> | ((value: unknown) => boolean),
  name?: string,
): Guard<T> {
  need(typeof test === 'function', 'createTypeGuard', `a function, got ${typeof test}`);
  need(name === undefined || typeof name === 'string', 'createTypeGuard', 'a string as the name');
  return withNode((value) => !!test(value), { kind: 'opaque', label: name ?? test.name });
}
