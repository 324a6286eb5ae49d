import { alternativesText, type Fault, type Place } from './fault.js';

/** How far a member got. A wrong key is a lesser match than a wrong value, and a failed rule a closer one. */
function reachOf({ at, code, message, word }: Fault): number {
  if (code.endsWith('_key')) return at.depth - 0.5;
  return code === 'failed_rule' || message || word ? at.depth + 0.25 : at.depth;
}

/** One fault that asks for whatever any of the members asks for. */
export const eitherFault = (members: readonly Fault[], first = members[0]!): Fault => ({
  ...first,
  members,
  expected: alternativesText(members.map(({ expected }) => expected)),
  choices: members.flatMap(({ choices }) => choices ?? []),
});

/**
 * The faults to report when every member of a union failed: those of the member that got furthest,
 * or with the fewest among equals. Where none got past the value itself, one fault lists them all.
 */
export function bestBranch(branches: readonly Fault[][], at: Place): Fault[] {
  let best: Fault[] = [];
  let furthest = -Infinity;
  for (const faults of branches) {
    for (const fault of faults) {
      const reach = reachOf(fault);
      if (reach > furthest || (reach === furthest && faults.length < best.length)) {
        best = faults;
        furthest = reach;
      }
    }
  }
  return furthest === at.depth
    ? [
        eitherFault(
          branches.map((faults) => faults[0]!),
          best[0],
        ),
      ]
    : best;
}
