// Runs one path under callgrind, which closes a count at each call of `getPriority`. It prints what
// each count stands for.
import { getPriority } from 'node:os';
import { countPasses, type Case } from '../timing/time.js';
import { PATHS } from './paths.js';

/** The sweeps of each pool that let the engine optimise, and the ones that are then counted. */
const WARM_SWEEPS = 300;
const COUNTED_SWEEPS = 5;

export interface Sweep {
  readonly name: string;
  readonly calls: number;
}

function sweep({ name, pool, run, expected, loop = countPasses }: Case): void {
  if (loop(pool, run) !== expected) throw new Error(`Wrong answer in "${name}"`);
}

const cases = await PATHS[process.argv[2]!]!();
for (let round = 0; round < WARM_SWEEPS; round++) cases.forEach(sweep);

const sweeps: Sweep[] = [];
for (let round = 0; round < COUNTED_SWEEPS; round++)
  for (const one of cases) sweeps.push({ name: one.name, calls: one.pool.length });

getPriority();
for (let index = 0; index < sweeps.length; index++) {
  sweep(cases[index % cases.length]!);
  getPriority();
}
console.log(JSON.stringify(sweeps));
