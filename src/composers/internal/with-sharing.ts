import { nodeOf, withNode, type Check, type Node } from '../../core/internal/node.js';
import { sharingVisits } from '../../core/internal/recursion.js';

const answers = /* @__PURE__ */ new WeakMap<Node, boolean>();

function partsOf(node: Node): readonly (Check | undefined)[] {
  switch (node.kind) {
    case 'union':
      return node.members ?? node.guards;
    case 'intersection':
      return node.guards;
    case 'object':
    case 'tuple':
      return [...node.guards, node.rest];
    case 'refine':
      return [node.guard, ...node.rules];
    case 'map':
      return [node.key, node.guard];
    case 'opaque':
      return [node.test];
    default:
      return 'guard' in node ? [node.guard] : [];
  }
}

/** Whether a node is a `lazy`, or has one among its parts at any depth. */
function holdsLazy(node: Node): boolean {
  const answer =
    answers.get(node) ??
    (node.kind === 'lazy' || partsOf(node).some((part) => part && holdsLazy(nodeOf(part))));
  answers.set(node, answer);
  return answer;
}

/** Attaches a container's node to its loop, whose items share their visits if they recurse. */
export function withSharing<G>(loop: Check, node: Node): G {
  if (!holdsLazy(node)) return withNode(loop, node);
  const share = sharingVisits();
  return withNode(share(loop), { ...node, share });
}
