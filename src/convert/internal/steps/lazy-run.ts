import { innerMap } from '../../../core/internal/inner-map.js';
import { isStackOverflow } from '../../../core/internal/recursion.js';
import { refuse, type Job, type Outcome, type Run, type Step, type Thrown } from './step.js';

function replay([output, faults, thrown, checks]: Outcome, job: Job): unknown {
  for (const fault of faults) job.faults.push(fault);
  job.pending?.add(checks);
  if (thrown) throw thrown.error;
  return output;
}

/** What a step has just made of an object, with the faults and the checks that it added. */
function outcomeOf(
  output: unknown,
  thrown: Thrown | undefined,
  { faults, pending }: Job,
  start: number,
  firstCheck: number | undefined,
): Outcome {
  // As one group, the checks run once however often they are added.
  const checks = pending?.take(firstCheck);
  pending?.add(checks);
  return [output, Array.from(new Set(faults.slice(start))), thrown, checks];
}

/** The work of `toLazy`. */
export function lazyRun(resolveStep: () => Step, maxDepth: number): Run {
  return (value, at, job) => {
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
    const firstCheck = job.pending?.size;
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
    if (isObject) seen.set(value, outcomeOf(output, thrown, job, start, firstCheck));
    if (thrown) throw thrown.error;
    return output;
  };
}
