import type { Check } from '../../../core/internal/node.js';
import { forNewerKind } from '../newer-copy.js';
import { numericKeyOf } from '../numeric-key.js';
import type { CoreNode } from './graph.js';

/** The guards and rules that a node is made of. */
export function partsOf(node: CoreNode): readonly Check[] {
  switch (node.kind) {
    case 'object':
    case 'tuple':
      return node.rest ? [...node.guards, node.rest] : node.guards;
    case 'union':
    case 'intersection':
      return node.guards;
    case 'record':
    case 'map':
    case 'set':
      return node.key ? [numericKeyOf(node.key) ?? node.key, node.guard] : [node.guard];
    case 'refine':
      return [node.guard, ...node.rules];
    case 'key':
    case 'array':
    case 'not':
    case 'optional':
    case 'nullable':
    case 'nonNullable':
    case 'note':
      return [node.guard];
    case 'type':
    case 'literal':
    case 'instance':
    case 'rule':
    case 'opaque':
      return [];
    default:
      return forNewerKind(node, []);
  }
}
