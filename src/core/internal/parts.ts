import type { Guard } from '../guard.js';
import { withLoop } from './loops.js';
import { withNode, type Check, type Node } from './node.js';

const LOOPS = ['object', 'array', 'tuple', 'record', 'map', 'set'];

/** `withNode` for a check that is made of other guards. */
export const withParts: <G = Guard<never>>(
  check: Check,
  node: Node,
  parts: readonly (Check | undefined)[],
) => G = (check, node) => (LOOPS.includes(node.kind) ? withLoop : withNode)(check, node);
