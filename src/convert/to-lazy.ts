import type { LazyOptions } from '../composers/lazy.js';
import { need } from '../core/internal/misuse.js';
import { DEFAULT_MAX_DEPTH, isStackOverflow } from '../core/internal/recursion.js';
import type { Fault } from '../inspect/internal/explain/fault.js';
import type { Converted, Converter, ConverterInput, Convertible } from './converter.js';
import { converterOf, refuse, stepOf, type Step } from './internal/step.js';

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
      const { faults, levels = Infinity } = job;
      const isObject = Object(value) === value;
      // Without this memory, the members of a recursive union would each convert the rest again.
      const all = (job.seen ??= new Map<Step, never>());
      const seen = all.get(step) ?? new Map<unknown, readonly [unknown, Fault[]] | null>();
      all.set(step, seen);
      const known = seen.get(value);
      if (known === null) return refuse(value, at, job, 'no cycle', 'too_deep');
      if (known) {
        for (const fault of known[1]) faults.push(fault);
        return known[0];
      }

      const left = Math.min(levels, maxDepth) - 1;
      // A primitive inside the last allowed level is no further level.
      if (left < (isObject ? 0 : -1)) return refuse(value, at, job, 'less nesting', 'too_deep');
      const start = faults.length;
      let output: unknown;
      if (isObject) seen.set(value, null);
      job.levels = left;
      try {
        output = step.run(value, at, job);
      } catch (error) {
        if (!isStackOverflow(error)) throw error;
        faults.length = start;
        refuse(value, at, job, 'less nesting', 'too_deep');
      }
      job.levels = levels;
      if (isObject) seen.set(value, [output, [...new Set(faults.slice(start))]]);
      return output;
    },
    { kind: 'toLazy', resolve, maxDepth, make: toLazy },
    () => resolveStep().isList?.(),
  );
}
