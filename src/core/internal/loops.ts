import { nodeOf, type Check } from './node.js';

/** Runs a reader that asks the parts of a guard about the parts of a value, as one loop over them. */
export function asOneLoop<T>(guard: Check, read: () => T): T {
  const { recursion } = nodeOf(guard);
  return recursion ? recursion.read(read) : read();
}
