import { nodeOf, type Check, type Node, type Recursion } from '../../core/internal/node.js';
import { sharingVisits, whileSharing } from '../../core/internal/recursion.js';

/** Sharing takes stack at every level, which is not worth it for so few recursive keys. */
const FEW_KEYS = 8;

function hasManyItems(node: Node): boolean {
  if (node.kind !== 'object') return ['array', 'tuple', 'record', 'map', 'set'].includes(node.kind);
  return !!node.rest || node.guards.filter((guard) => nodeOf(guard).recursion).length > FEW_KEYS;
}

/** The check for a node that holds a `lazy`. The items of a container share their visits. */
function withSharing(check: Check, node: Node): Check {
  // An earlier part holds one too.
  if (node.recursion) return check;
  node.recursion = recursion;
  if (!hasManyItems(node)) return check;
  node.share = sharingVisits();
  return node.share(check);
}

/** What a `lazy` hands to the guards around it. */
export const recursion: Recursion = { wrap: withSharing, read: whileSharing };
