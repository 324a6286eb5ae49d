import type { Guard } from '../../core/guard.js';
import { withNode, type Check } from '../../core/internal/node.js';
import type { PredicateName } from '../../core/internal/predicate-name.js';

/** Makes a predicate. */
export const leaf = <G = Guard<never>>(check: Check, name: PredicateName): G =>
  withNode(check, { kind: 'type', name });
