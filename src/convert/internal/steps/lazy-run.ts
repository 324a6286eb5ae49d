import { innerMap } from '../../../core/internal/inner-map.js';
import { isStackOverflow } from '../../../core/internal/recursion.js';
import type { Place } from '../../../inspect/explain/internal/fault.js';
import { refuse, type Job, type Outcome, type Run, type Step, type Thrown } from './step.js';

/**
 * A step at work on one value. This is not kept in variables of the run, since their number decides
 * how many levels fit on the stack.
 */
interface Level {
  readonly job: Job;
  readonly value: unknown;
  readonly at: Place;
  /** Without this memory, the members of a recursive union would each convert the rest again. */
  readonly seen: Map<unknown, Outcome | null>;
  /** What the job had when the level began. */
  readonly levels: number;
  readonly start: number;
  readonly firstCheck: number | undefined;
  output: unknown;
  thrown: Thrown | undefined;
}

const levelOf = (step: Step, value: unknown, at: Place, job: Job): Level => ({
  job,
  value,
  at,
  seen: innerMap((job.seen ??= new Map<Step, never>()), step),
  levels: job.levels ?? Infinity,
  start: job.faults.length,
  firstCheck: job.pending?.size,
  output: undefined,
  thrown: undefined,
});

function replay([output, faults, thrown, checks]: Outcome, job: Job): unknown {
  for (const fault of faults) job.faults.push(fault);
  job.pending?.add(checks);
  if (thrown) throw thrown.error;
  return output;
}

/** Whether the step is to run. If not, the level has its output or its fault already. */
function enter(level: Level, maxDepth: number): boolean {
  const { job, value, at, seen } = level;
  const known = seen.get(value);
  const isObject = Object(value) === value;
  const left = Math.min(level.levels, maxDepth) - 1;
  if (known) level.output = replay(known, job);
  else if (known === null) refuse(value, at, job, 'no cycle', 'too_deep');
  // A primitive inside the last allowed level is no further level.
  else if (left < (isObject ? 0 : -1)) refuse(value, at, job, 'less nesting', 'too_deep');
  else {
    if (isObject) seen.set(value, null);
    job.levels = left;
    return true;
  }
  return false;
}

/** Puts the job in order before it passes an error on, since a union may go on after one. */
function leave(level: Level): unknown {
  const { job, value, at, seen, start, output } = level;
  const { faults, pending } = job;
  let { thrown } = level;
  if (thrown && isStackOverflow(thrown.error)) {
    thrown = undefined;
    faults.length = start;
    refuse(value, at, job, 'less nesting', 'too_deep');
  }
  job.levels = level.levels;
  if (Object(value) === value) {
    // As one group, the checks run once however often they are added.
    const checks = pending?.take(level.firstCheck);
    pending?.add(checks);
    seen.set(value, [output, Array.from(new Set(faults.slice(start))), thrown, checks]);
  }
  if (thrown) throw thrown.error;
  return output;
}

/** The work of `toLazy`. */
export function lazyRun(resolveStep: () => Step, maxDepth: number): Run {
  return (value, at, job) => {
    const step = resolveStep();
    const level = levelOf(step, value, at, job);
    if (!enter(level, maxDepth)) return level.output;
    try {
      level.output = step.run(value, at, job);
    } catch (error) {
      level.thrown = { error };
    }
    return leave(level);
  };
}
