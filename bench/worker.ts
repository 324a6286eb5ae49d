// Runs one library through one suite, and prints its timings as JSON.
import type { Timings } from './time.js';

const [suite, library = ''] = process.argv.slice(2);
const { run } = (await import(`./suites/${suite}.ts`)) as {
  run: (library: string) => Promise<Timings> | Timings;
};
console.log(JSON.stringify(await run(library)));
