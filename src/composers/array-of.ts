import type { ArrayGuard, Guard } from '../core/guard.js';
import { everyItem } from '../core/internal/every-item.js';
import { needGuard } from '../core/internal/misuse.js';
import { withNode } from '../core/internal/node.js';

/**
 * An array whose items all pass. A hole is `undefined`.
 *
 * @example
 * arrayOf(isString)(['a', 'b']); // => true
 * arrayOf(isString)(new Array(1)); // => false
 */
export function arrayOf<T>(guard: Guard<T>): ArrayGuard<T> {
  return withNode(everyItem(needGuard(guard, 'arrayOf')), { kind: 'array', guard });
}
