import type { Guard } from '../../core/guard.js';
import { nodeOf, withNode, type Check, type LazyNode } from '../../core/internal/node.js';
import type { Rebuild } from './choices.js';

/** Stamps take more stack than the plain guard, so that goes on from this depth. */
const MOST_LEVELS = 32;

let levels = 0;

/** The target may not exist yet, so it is rebuilt at its first use. */
export const lazyCheck = (node: LazyNode, rebuild: Rebuild): Check =>
  node.make(() => {
    const plain = node.resolve();
    const fast = rebuild(plain);
    return withNode<Guard<unknown>>((value) => {
      try {
        return ++levels > MOST_LEVELS ? plain(value) : fast(value);
      } finally {
        levels--;
      }
    }, nodeOf(plain));
  }, node);
