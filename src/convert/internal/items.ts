import { below, type Place } from '../../inspect/internal/explain/fault.js';
import { defer, isFull, type Job, type Run, type Thrown } from './step.js';

/** Converts the items from an index on, into `output`. */
export function runItems(
  items: readonly unknown[],
  run: Run,
  at: Place,
  job: Job,
  // Pushing would give each short list room for 17 items.
  output: unknown[] = Array<unknown>(items.length),
  from = 0,
): unknown[] {
  const start = job.faults.length;
  let thrown: Thrown | undefined;
  for (let index = from; index < items.length && !isFull(job, start); index++) {
    try {
      output[index] = run(items[index], below(at, index), job);
    } catch (error) {
      thrown ??= defer(error, job);
    }
  }
  if (thrown) throw thrown.error;
  return output;
}
