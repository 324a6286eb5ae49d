import { nodeOf, type Check, type Node } from '../../core/internal/node.js';
import { sharingVisits } from '../../core/internal/recursion.js';

/** Sharing takes stack at every level, which is not worth it for so few recursive keys. */
const FEW_KEYS = 8;

function hasManyItems(node: Node): boolean {
  if (node.kind !== 'object') return ['array', 'tuple', 'record', 'map', 'set'].includes(node.kind);
  return !!node.rest || node.guards.filter((guard) => nodeOf(guard).recursion).length > FEW_KEYS;
}

/** The check for a node that holds a `lazy`. The items of a container share their visits. */
export function withSharing(check: Check, node: Node): Check {
  if (!hasManyItems(node)) return check;
  node.share = sharingVisits();
  return node.share(check);
}
