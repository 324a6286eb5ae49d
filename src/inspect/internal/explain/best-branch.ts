import { either, type Fault, type Place } from './fault.js';

/** How far a member got. A wrong key is a lesser match than a wrong value, and a failed rule a closer one. */
const reach = ({ at, code, message }: Fault): number =>
  at.depth * 4 + (code.endsWith('key') ? -2 : code === 'failed_rule' || message ? 1 : 0);

/**
 * The faults to report when every member of a union failed: those of the member that got furthest,
 * or with the fewest among equals. Where none got past the value itself, one fault lists them all.
 */
export function bestBranch(branches: readonly Fault[][], at: Place): Fault[] {
  let best: Fault[] = [];
  let furthest = -Infinity;
  for (const faults of branches) {
    for (const fault of faults) {
      if ((reach(fault) - furthest || best.length - faults.length) > 0) {
        best = faults;
        furthest = reach(fault);
      }
    }
  }
  return furthest === at.depth * 4
    ? [{ ...best[0]!, expected: either(branches.map((faults) => faults[0]!.expected)) }]
    : best;
}
