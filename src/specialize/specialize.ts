import type { AnyGuard } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { nodeOf, withNode } from '../core/internal/node.js';
import { whenHot } from './internal/gate.js';
import { rebuild } from './internal/rebuild.js';

/**
 * A guard with the same type and answers, which comes near the speed of `compile` once it has
 * checked 1,000 values. It generates no code, so it works under any Content Security Policy.
 *
 * @example
 * const isPoint = specialize(objectOf({ x: isNumber, y: isNumber }));
 * isPoint({ x: 1, y: 2 }); // => true
 */
export function specialize<G extends AnyGuard<unknown, 'for a converter, use specializeConverter'>>(
  guard: G,
): G {
  return withNode(whenHot(needGuard(guard, 'specialize'), rebuild), nodeOf(guard));
}
