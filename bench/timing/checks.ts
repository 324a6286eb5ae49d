// The race to a yes or a no. It runs in every engine, so it uses nothing of Node's.
import type { Build, Check } from '../contenders/kit.js';
import { spoiledCopies } from '../workloads/spoiled.js';
import { countPasses, ownLoop, timeAll, type Timings } from './time.js';
import { OTHER_SHAPES, WORKLOADS, poolOf, type Workload } from '../workloads/all.js';

const PASSES = 4;

/** Enough for `specialize` to find each of the other shapes hot, and to spend stamps on it. */
export const OTHER_SWEEPS = 120;

export const otherName = (index: number): string => `other ${index}`;

export function runOtherShapes(build: Build): void {
  for (const [index, { schema, make }] of OTHER_SHAPES.entries()) {
    const check = build(schema, otherName(index));
    const pool = poolOf(make, 32);
    for (let round = 0; round < OTHER_SWEEPS; round++) {
      if (countPasses([...pool, null, {}], check) !== pool.length)
        throw new Error('Wrong answer while warming up');
    }
  }
}

/** No library may win by checking less. */
function verifyRefusals(name: string, { schema, make }: Workload, check: Check): void {
  const accepted = poolOf(make, 32)
    .flatMap((value) => spoiledCopies(schema, value))
    .filter((value) => check(value));
  if (accepted.length)
    throw new Error(`"${name}" accepts ${JSON.stringify(accepted[0]).slice(0, 400)}`);
}

/** Times the workloads in one program. Each gets a check of its own. */
export function timeChecks(
  build: Build,
  names: readonly string[] = Object.keys(WORKLOADS),
): Timings {
  runOtherShapes(build);
  const cases = names.map((name) => {
    const { schema, make, layOut, passes } = WORKLOADS[name]!;
    const parsed = poolOf(make);
    const pool = layOut ? parsed.map(layOut) : parsed;
    const expected = passes ? pool.length : 0;
    return { name, pool, run: build(schema, name), loop: ownLoop(), expected };
  });
  // This pass does not count, or the first cases would be timed before the last could slow them.
  timeAll(cases, 1);
  const timings = timeAll(cases, PASSES);
  // Only now, since the faults would change what the engine has learnt.
  for (const { name, run } of cases) verifyRefusals(name, WORKLOADS[name]!, run);
  return timings;
}
