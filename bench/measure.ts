import { execFileSync } from 'node:child_process';
import type { Timings } from './time.js';

/** The timings of each library in one suite. */
export type Results = Record<string, Timings>;

/** Runs each library in a process of its own, in turns, and keeps each case's best round. */
export function measure(
  suite: string,
  libraries: readonly string[],
  rounds: number,
  results: Results = {},
): Results {
  for (let round = 0; round < rounds; round++) {
    for (const library of libraries) {
      const output = execFileSync(
        process.execPath,
        ['--expose-gc', '--import', 'tsx', 'bench/worker.ts', suite, library],
        { encoding: 'utf8' },
      );
      const best = (results[library] ??= {});
      for (const [name, time] of Object.entries(JSON.parse(output) as Timings))
        best[name] = Math.min(best[name] ?? Infinity, time);
    }
  }
  return results;
}
