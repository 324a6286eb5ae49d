// The time and the peak memory of the command, on a file of 10,000 lines.
import { runGenerate } from '../contenders/generators/run-generate.js';
import { relatedTypes } from '../related-types.js';
import type { Timings } from '../timing/time.js';

const PRINT_PEAK = `data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))`;

export function run(command: string): Timings {
  const flags = ['--all', ...command.split(' ').slice(1)];
  const source = relatedTypes(500);
  const start = performance.now();
  const printed = runGenerate('.cache/bench/large/types.ts', source, flags, [
    '--import',
    PRINT_PEAK,
  ]);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(printed.trim().split('\n').pop()) / 1024,
  };
}
