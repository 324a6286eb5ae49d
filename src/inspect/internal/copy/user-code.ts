import { nodeOf, type Check } from '../../../core/internal/node.js';
import { remembered } from '../../../core/internal/remembered.js';
import { DEEPEST_PLAN } from './plan.js';

/** The guards that a guard asks, where it asks nothing else. */
function builtInPartsOf(guard: Check): readonly (Check | undefined)[] | undefined {
  const node = nodeOf(guard);
  switch (node.kind) {
    case 'type':
    case 'literal':
    case 'instance':
      return [];
    case 'rule':
      return typeof node.operand === 'function' ? undefined : [];
    case 'opaque':
      return node.numericKey && [node.numericKey];
    case 'object':
    case 'tuple':
      return [...node.guards, node.rest];
    case 'record':
    case 'map':
    case 'set':
      return [node.key, node.guard];
    case 'union':
      return node.members ?? node.guards;
    case 'intersection':
      return node.guards;
    case 'refine':
      return [node.guard, ...node.rules];
    case 'array':
    case 'key':
    case 'not':
    case 'note':
    case 'optional':
    case 'nullable':
    case 'nonNullable':
      return [node.guard];
    case 'lazy':
    default:
      return undefined;
  }
}

const answers = /* @__PURE__ */ new WeakMap<Check, boolean>();

/** Whether a guard may call a user's function, so that asking it twice would show. A `lazy` may. */
export const mayCallUserCode = (guard: Check, depth = 0): boolean =>
  remembered(answers, guard, () => {
    const parts = depth < DEEPEST_PLAN ? builtInPartsOf(guard) : undefined;
    return !parts || parts.some((part) => part && mayCallUserCode(part, depth + 1));
  });
