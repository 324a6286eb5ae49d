// Only `lazy` makes these two do more than the obvious, so that a bundle without it has no code for
// recursion. That is in time, since a `lazy` is always made before the guards that hold it.
import { withNode, type Check } from './node.js';

/** `withNode` for a check that loops over items. */
export let withLoop = withNode;

/** Runs a reader that asks the parts of a guard about the parts of a value, as one such loop. */
export let asOneLoop = <T>(_guard: Check, read: () => T): T => read();

export function shareInLoops(checks: typeof withLoop, readers: typeof asOneLoop): void {
  withLoop = checks;
  asOneLoop = readers;
}
