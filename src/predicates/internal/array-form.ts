import type { Guard } from '../../core/guard.js';
import { withNode, type Check } from '../../core/internal/node.js';

/** Makes the `areXs` form of a predicate. A predicate may bring a loop of its own. */
export const arrayForm = <G = Guard<never>>(
  guard: Check,
  loop: Check = (value) => isArrayWhere(value, guard),
): G => withNode(loop, { kind: 'array', guard });

/** Unlike `every`, this visits holes. */
export function isArrayWhere(value: unknown, check: Check): boolean {
  if (!Array.isArray(value)) return false;
  for (let index = 0; index < value.length; index++) if (!check(value[index])) return false;
  return true;
}
