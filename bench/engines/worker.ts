// Runs one library through one suite, and prints its timings as JSON.
import type { Job } from './job.js';
import type { Timings } from '../timing/time.js';

const { suite, library, cases } = JSON.parse(process.argv[2]!) as Job;
const { run } = (await import(`../suites/${suite}.ts`)) as {
  run: (library: string, cases?: readonly string[]) => Promise<Timings> | Timings;
};
console.log(JSON.stringify(await run(library, cases)));
