import type { Guard } from '../../core/guard.js';
import type { Check, Described } from '../../core/internal/node.js';

/** Makes a predicate. It does not call `withNode`, to keep a lone predicate's bundle smallest. */
export const leaf = <G = Guard<never>>(check: Check, name: string, mask?: number): G => (
  ((check as Described)['~node'] = { kind: 'leaf', name, mask }),
  check as G
);
