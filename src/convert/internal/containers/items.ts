import { below, type Place } from '../../../inspect/explain/internal/fault.js';
import { defer, isFull, keeps, type Job, type Step, type Thrown } from '../steps/step.js';

/** Converts the items from an index on, into `output`. */
export function runItems(
  items: readonly unknown[],
  step: Step,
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
      const item = items[index];
      output[index] = keeps(step, item) ? item : step.run(item, below(at, index), job);
    } catch (error) {
      thrown ??= defer(error, job);
    }
  }
  if (thrown) throw thrown.error;
  return output;
}
