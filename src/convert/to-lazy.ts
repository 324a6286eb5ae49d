import type { LazyOptions } from '../composers/lazy.js';
import { innerMap } from '../core/internal/inner-map.js';
import { need } from '../core/internal/misuse.js';
import { DEFAULT_MAX_DEPTH, isStackOverflow } from '../core/internal/recursion.js';
import type { Converted, Converter, ConverterInput, Convertible } from './converter.js';
import {
  converterOf,
  refuse,
  stepOf,
  type Job,
  type Outcome,
  type Step,
  type Thrown,
} from './internal/steps/step.js';

function replay([output, faults, thrown]: Outcome, job: Job): unknown {
  for (const fault of faults) job.faults.push(fault);
  if (thrown) throw thrown.error;
  return output;
}

/**
 * For recursive shapes. It follows 1,000 levels by default, converts a shared object once, and
 * refuses a cycle.
 *
 * @example
 * type Tree = { size: number; children: Tree[] };
 * const toTree: Converter<Tree> = toObjectOf({ size: toInteger, children: toArrayOf(toLazy(() => toTree)) });
 * convert({ size: '1', children: [] }, toTree).size; // => 1
 */
export function toLazy<C extends Convertible>(
  get: () => C,
  { maxDepth = DEFAULT_MAX_DEPTH }: LazyOptions = {},
): Converter<Converted<C>, ConverterInput<C>> {
  need(
    typeof get === 'function',
    'toLazy',
    `a function that returns a converter, got ${typeof get}`,
  );
  need(maxDepth >= 1, 'toLazy', 'a maxDepth of 1 or more');
  let part: C | undefined;
  let target: Step | undefined;
  const resolve = (): C => (part ??= get());
  const resolveStep = (): Step => (target ??= stepOf(resolve(), 'toLazy'));

  return converterOf(
    (value, at, job) => {
      const step = resolveStep();
      // Without this memory, the members of a recursive union would each convert the rest again.
      const seen = innerMap((job.seen ??= new Map<Step, never>()), step);
      const known = seen.get(value);
      if (known === null) return refuse(value, at, job, 'no cycle', 'too_deep');
      if (known) return replay(known, job);

      const { faults, levels = Infinity } = job;
      const isObject = Object(value) === value;
      const left = Math.min(levels, maxDepth) - 1;
      // A primitive inside the last allowed level is no further level.
      if (left < (isObject ? 0 : -1)) return refuse(value, at, job, 'less nesting', 'too_deep');
      const start = faults.length;
      let output: unknown;
      let thrown: Thrown | undefined;
      if (isObject) seen.set(value, null);
      job.levels = left;
      try {
        output = step.run(value, at, job);
      } catch (error) {
        if (isStackOverflow(error)) {
          faults.length = start;
          refuse(value, at, job, 'less nesting', 'too_deep');
        } else thrown = { error };
      }
      // A union may go on after an error, so the job is put in order first.
      job.levels = levels;
      if (isObject) seen.set(value, [output, Array.from(new Set(faults.slice(start))), thrown]);
      if (thrown) throw thrown.error;
      return output;
    },
    { kind: 'toLazy', resolve, maxDepth, make: toLazy },
    (lone) => resolveStep().isList?.(lone),
  );
}
