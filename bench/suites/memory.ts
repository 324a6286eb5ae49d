import { LARGE_VALUES } from '../workloads/large-values.js';
import type { Timings } from '../timing/time.js';

function heapInUse(): number {
  gc!();
  gc!();
  return process.memoryUsage().heapUsed;
}

/** The bytes still held after a passing check of 200,000 items, once the value is dropped. */
export function run(): Timings {
  return Object.fromEntries(
    Object.entries(LARGE_VALUES).map(([name, [check, make]]) => {
      const pass = (count: number): void => {
        if (!check(make(count))) throw new Error(`Wrong answer in "${name}"`);
      };
      // The engine's own code and caches are not the check's.
      for (let round = 0; round < 20; round++) pass(2000);
      const before = heapInUse();
      pass(200_000);
      return [name, Math.max(0, heapInUse() - before)];
    }),
  );
}
