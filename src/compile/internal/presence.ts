import { bareNodeOf, type Check } from '../../core/internal/node.js';

/** Whether a guard is known to refuse `undefined`, and to run none of a user's code in doing so. */
export function refusesUndefined(guard: Check): boolean {
  const node = bareNodeOf(guard);
  switch (node.kind) {
    case 'refine':
    case 'nullable':
      return refusesUndefined(node.guard);
    case 'type':
    case 'literal':
    case 'object':
    case 'array':
    case 'tuple':
    case 'record':
      return !guard(undefined);
    case 'opaque':
    case 'instance':
    case 'key':
    case 'map':
    case 'set':
    case 'union':
    case 'intersection':
    case 'not':
    case 'optional':
    case 'nonNullable':
    case 'lazy':
    case 'rule':
    default:
      return false;
  }
}
