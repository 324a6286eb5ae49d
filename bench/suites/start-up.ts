// What a program pays before its first answer.
import { execFileSync } from 'node:child_process';
import type { Timings } from '../time.js';
import { OTHER_SHAPES, WORKLOADS, poolOf, type Workload } from '../workloads.js';
import { buildFor } from './shapes.js';

const MODULES: Record<string, readonly string[]> = {
  compile: ['narrowly', 'narrowly/compile'],
  typebox: ['typebox', 'typebox/compile'],
  'zod-compile': ['zod'],
};

/** In a process with no loader hooks, which would slow every import. */
function importTime(library: string): number {
  const imports = (MODULES[library] ?? [library]).map((name) => `await import('${name}');`);
  const script = `const start = performance.now(); ${imports.join('')} console.log(String(performance.now() - start));`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script]));
}

export async function run(library: string): Promise<Timings> {
  const build = await buildFor(library);
  const firstAnswer = ({ schema, make }: Workload): number => {
    const [value] = poolOf(make, 1);
    const start = performance.now();
    if (!build(schema, 'other')(value)) throw new Error('Wrong first answer');
    return performance.now() - start;
  };
  const first = firstAnswer(WORKLOADS.order!);
  const later = OTHER_SHAPES.map(firstAnswer).reduce((sum, time) => sum + time);
  return {
    import: importTime(library) * 1000,
    'build and run the first guard': first * 1000,
    'build and run each later one': (later / OTHER_SHAPES.length) * 1000,
  };
}
