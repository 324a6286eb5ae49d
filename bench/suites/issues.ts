// The time to say why a value is bad, with the path and the message of each issue.
import { EXPLAINERS } from '../contenders/explainers.js';
import { runOtherShapes } from '../timing/checks.js';
import { timeAll, type Timings } from '../timing/time.js';
import { poolOf } from '../workloads/all.js';
import { BAD_RECORDS } from '../workloads/bad-records.js';

export async function run(library: string): Promise<Timings> {
  const { build, stopsAtFirst } = await EXPLAINERS[library]!();
  runOtherShapes((schema, name) => {
    const count = build(schema, name);
    return (value) => !count(value);
  });
  const cases = Object.entries(BAD_RECORDS).map(([name, { schema, make, faults, poolSize }]) => {
    const count = build(schema, name);
    const wanted = stopsAtFirst ? 1 : faults;
    const run = (value: unknown): boolean => count(value) === wanted;
    return { name, pool: poolOf(make, poolSize), run, expected: poolSize };
  });
  // These passes do not count. They let a register entry find each part hot.
  timeAll(cases, 3);
  return timeAll(cases);
}
