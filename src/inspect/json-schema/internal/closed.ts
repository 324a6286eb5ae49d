import { nodeOf, withNode, type Check, type Node } from '../../../core/internal/node.js';
import { isNever } from '../../../predicates/primitive/is-never.js';
import { isRule } from './pipes.js';

/**
 * Describes what `strip` gives: the guard, with its shapes closed to other keys. The shapes in an
 * intersection, or in a union where several may match, lend each other keys, and so stay open.
 */
export function closedCopy<G extends Check>(root: G): G {
  const copies = new Map<Check, Check>();

  function closed(guard: Check): Check {
    let copy = copies.get(guard);
    if (!copy) {
      const node = closedNode(nodeOf(guard));
      copy = node ? withNode<Check>((value) => guard(value), node) : guard;
      copies.set(guard, copy);
    }
    return copy;
  }

  function closedNode(node: Node): Node | undefined {
    switch (node.kind) {
      case 'object':
        return { ...node, guards: node.guards.map(closed), rest: closed(node.rest ?? isNever) };
      case 'tuple':
        return { ...node, guards: node.guards.map(closed), rest: node.rest && closed(node.rest) };
      case 'array':
      case 'record':
      case 'optional':
      case 'nullable':
      case 'nonNullable':
      case 'note':
        return { ...node, guard: closed(node.guard) };
      case 'refine':
        return node.rules.every(isRule) ? { ...node, guard: closed(node.guard) } : undefined;
      case 'lazy':
        return { ...node, resolve: () => closed(node.resolve()) };
      case 'union': {
        const tagged = [...node.byTag.values()].some((members) => members.length > 1) ? 2 : 1;
        const mostMatches = node.others.length + (node.byTag.size ? tagged : 0);
        return mostMatches > 1 ? undefined : { ...node, guards: node.guards.map(closed) };
      }
      default:
        return undefined;
    }
  }

  return closed(root) as G;
}
