import { nodeOf, withNode, type Check } from './node.js';

/**
 * `withNode` for a check that loops over items. Only `lazy` makes it more than that, so a bundle
 * without `lazy` has no code for recursion. A `lazy` is always made before the loops that hold it.
 */
export let withLoop = withNode;

export function finishLoopsWith(finish: typeof withNode): void {
  withLoop = finish;
}

/** Runs a reader that asks the parts of a guard about the parts of a value, as one such loop. */
export function asOneLoop(guard: Check, read: () => void): void {
  const loop = (): boolean => {
    read();
    return true;
  };
  withLoop<Check>(loop, nodeOf(guard))(undefined);
}
