// What a program pays before its first answer.
import { load } from '../contenders/modules.js';
import { loadTime } from '../timing/load.js';
import type { Timings } from '../timing/time.js';
import { OTHER_SHAPES, WORKLOADS, poolOf, type Workload } from '../workloads/all.js';

const MODULES: Record<string, readonly string[]> = {
  compile: ['narrowly', 'narrowly/compile'],
  typebox: ['typebox', 'typebox/compile'],
  'zod-compile': ['zod'],
};

export async function run(library: string): Promise<Timings> {
  const build = await load(library, 'check');
  const firstAnswer = ({ schema, make }: Workload): number => {
    const [value] = poolOf(make, 1);
    const start = performance.now();
    if (!build(schema, 'other')(value)) throw new Error('Wrong first answer');
    return performance.now() - start;
  };
  const first = firstAnswer(WORKLOADS.order!);
  const later = OTHER_SHAPES.map(firstAnswer).reduce((sum, time) => sum + time);
  return {
    import: loadTime(MODULES[library] ?? [library], 'module') * 1000,
    'build and run the first guard': first * 1000,
    'build and run each later one': (later / OTHER_SHAPES.length) * 1000,
  };
}
