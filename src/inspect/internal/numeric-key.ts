import { nodeOf, type Check } from '../../core/internal/node.js';

/** The guard that a record was given for its keys, if they are read as numbers too. */
export function numericKeyOf(key: Check): Check | undefined {
  const node = nodeOf(key);
  return node.kind === 'opaque' ? node.numericKey : undefined;
}
