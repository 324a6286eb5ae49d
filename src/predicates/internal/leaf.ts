import type { Guard } from '../../core/guard.js';
import { withNode, type Check } from '../../core/internal/node.js';

/** Makes a predicate. Its name is what messages say was expected. */
export const leaf = <G = Guard<never>>(check: Check, name: string): G =>
  withNode(check, { kind: 'type', name });
