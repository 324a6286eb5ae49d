import type { Guard } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import { withNode } from '../core/internal/node.js';

/**
 * An instance of a class, by `instanceof`. The class may be abstract.
 *
 * @example
 * instanceOf(RangeError)(new RangeError()); // => true
 */
export function instanceOf<T>(type: abstract new (...args: never) => T): Guard<T> {
  need(typeof type === 'function', 'instanceOf', `a class, got ${typeof type}`);
  try {
    void ({} instanceof type);
  } catch {
    need(false, 'instanceOf', 'a class, got a function with no prototype');
  }
  return withNode((value) => value instanceof type, { kind: 'instance', type });
}
