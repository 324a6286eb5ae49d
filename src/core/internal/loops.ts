import type { Guard } from '../guard.js';
import { nodeOf, withNode, type Check, type Node } from './node.js';

type Wrap = (loop: Check, node: Node) => Check;

// Only `lazy` sets this, so that a bundle without it has no code for recursion. That is in time,
// since a `lazy` is always made before the containers that hold it.
let wrap: Wrap = (loop) => loop;

export function wrapLoopsWith(next: Wrap): void {
  wrap = next;
}

/** `withNode` for a check that loops over items, whose recursive checks must share their work. */
export const withLoop = <G = Guard<never>>(loop: Check, node: Node): G =>
  withNode(wrap(loop, node), node);

/** Runs a reader that asks the parts of a guard about the parts of a value, as one such loop. */
export function asOneLoop(guard: Check, read: () => void): void {
  const loop = (): boolean => {
    read();
    return true;
  };
  wrap(loop, nodeOf(guard))(undefined);
}
