import { nodeOf, type Check } from '../../../core/internal/node.js';

/** Whether a guard is meant for arrays, perhaps among other values. */
export function takesList(root: Check): boolean {
  // A set's loop takes in what is added on the way, and each guard once.
  const guards = new Set([root]);
  for (const guard of guards) {
    const node = nodeOf(guard);
    switch (node.kind) {
      case 'array':
      case 'tuple':
        return true;
      case 'type':
        if (node.name === 'array' || node.name === 'non-empty array') return true;
        break;
      case 'note':
      case 'optional':
      case 'nullable':
      case 'nonNullable':
      case 'refine':
        guards.add(node.guard);
        break;
      case 'lazy':
        guards.add(node.resolve());
        break;
      case 'union':
      case 'intersection':
        for (const member of node.guards) guards.add(member);
        break;
      case 'object':
      case 'key':
      case 'record':
      case 'map':
      case 'set':
      case 'literal':
      case 'instance':
      case 'not':
      case 'rule':
      case 'opaque':
      default:
    }
  }
  return false;
}
