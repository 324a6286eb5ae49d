import { withNode, type Check } from '../../../core/internal/node.js';

/** A key of a union's member that a guard checks, and so may be its tag. */
export type GuardedKey = readonly [key: string | symbol, guard: Check];

/** Stands in for a member in `planUnion`, which finds tags only in guards. It is never called. */
export const outlineOf = (keys: readonly GuardedKey[]): Check =>
  withNode(() => true, {
    kind: 'object',
    keys: keys.map(([key]) => key),
    guards: keys.map(([, guard]) => guard),
    rest: undefined,
  });
