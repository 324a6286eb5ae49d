import type { Guard } from '../guard.js';
import { withNode, type Check, type Described, type Node } from './node.js';
import type { Host } from './registered.js';

/** `withNode` for a check that is made of other guards. It holds a `lazy` if one of those does. */
export const withParts = <G = Guard<never>>(
  check: Check,
  node: Node,
  parts: readonly (Described | undefined)[],
): G => {
  for (const part of parts) check = part?.['~node']?.recursion?.wrap(check, node) ?? check;
  return withNode((globalThis as Host)['~narrowly']?.wrap(check, node) ?? check, node);
};
