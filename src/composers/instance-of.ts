import type { Guard } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import { withNode, type InstanceNode } from '../core/internal/node.js';
import type { Settled } from '../core/narrowing.js';

/** A class whose constructor is not public. `T` is still inferred from the constructor. */
type PrivateClass<T> = NewableFunction & { readonly prototype: T };

/**
 * An instance of a class, by `instanceof`. The class may be abstract, or have a private constructor.
 *
 * @example
 * instanceOf(RangeError)(new RangeError()); // => true
 */
export function instanceOf<T = never>(
  type: (abstract new (...args: never) => T) | PrivateClass<Settled<T>>,
): Guard<T> {
  need(typeof type === 'function', 'instanceOf', `a class, got ${typeof type}`);
  try {
    void ({} instanceof type);
  } catch {
    need(false, 'instanceOf', 'a class, got a function with no prototype');
  }
  return withNode((value) => value instanceof type, {
    kind: 'instance',
    type: type as InstanceNode['type'],
  });
}
