import { nodeOf, withNode, type Check, type Node } from '../../core/internal/node.js';
import { sharingVisits, whileSharing } from '../../core/internal/recursion.js';

const answers = /* @__PURE__ */ new WeakMap<Node, boolean>();

/** The fields in which nodes of any kind keep their parts. */
interface Parts {
  readonly kind: Node['kind'];
  readonly key?: Check | string | symbol;
  readonly guard?: Check;
  readonly guards?: readonly Check[];
  readonly members?: readonly Check[];
  readonly rules?: readonly Check[];
  readonly rest?: Check | undefined;
  readonly test?: Check;
}

const partsOf = ({ key, guard, guards, members, rules, rest, test }: Parts): Check[] =>
  [key, guard, members ?? guards, rules, rest, test]
    .flat()
    .filter((part) => typeof part === 'function');

/** Whether a node is a `lazy`, or has one among its parts at any depth. It needs no stack. */
function holdsLazy(root: Node): boolean {
  const answer = answers.get(root);
  if (answer !== undefined) return answer;
  // A set grows while it is read.
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (node.kind === 'lazy' || answers.get(node)) {
      answers.set(root, true);
      return true;
    }
    if (!answers.has(node)) for (const part of partsOf(node)) nodes.add(nodeOf(part));
  }
  for (const node of nodes) answers.set(node, false);
  return false;
}

/** Sharing takes stack at every level, which is not worth it for so few recursive keys. */
const FEW_KEYS = 8;

function needsSharing(node: Node): boolean {
  if (node.kind !== 'object' || node.rest) return holdsLazy(node);
  return (
    node.guards.length > FEW_KEYS &&
    node.guards.filter((guard) => holdsLazy(nodeOf(guard))).length > FEW_KEYS
  );
}

/** Attaches a container's node to its loop, whose items share their visits if they recurse. */
export function withSharing<G>(loop: Check, node: Node): G {
  if (!needsSharing(node)) return withNode(loop, node);
  const share = sharingVisits();
  return withNode(share(loop), { ...node, share });
}

/** Runs a reader of a guard, whose checks share their visits if they recurse. */
export const readSharing = <T>(guard: Check, read: () => T): T =>
  holdsLazy(nodeOf(guard)) ? whileSharing(read) : read();
