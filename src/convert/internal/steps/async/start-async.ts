import type { Part } from '../../../../core/internal/converter-node.js';
import type { ExplainOptions } from '../../../../inspect/explain/options.js';
import type { Result } from '../../../../inspect/explain/validate.js';
import { MISS } from '../../../../inspect/internal/copy/plan.js';
import { jobOf, outermostStep, plannedOutput, resultOf, runAfterMiss } from '../start.js';
import type { Signal } from './pending.js';

/** Converts a value, and gives a promise only if that has left checks to wait for. */
export function resultNowOrLater<T>(
  value: unknown,
  converter: Part,
  options?: ExplainOptions,
  signal?: Signal,
): Result<T> | Promise<Result<T>> {
  const step = outermostStep(value, converter);
  const planned = plannedOutput(value, step);
  if (planned !== MISS) return { ok: true, value: planned as T };
  const job = jobOf(options);
  job.mayWait = true;
  const output = runAfterMiss(value, step, job);
  return job.pending?.size
    ? job.pending.settle(signal).then(() => resultOf(output, job, options))
    : resultOf(output, job, options);
}
