// The start of a conversion. A faster converter tries its plan first, since a job costs as much.
import type { Part } from '../../../core/internal/converter-node.js';
import type { Host } from '../../../core/internal/registered.js';
import { issuesOf } from '../../../inspect/explain/internal/diagnose.js';
import { ROOT } from '../../../inspect/explain/internal/fault.js';
import { capOf } from '../../../inspect/explain/internal/walk.js';
import type { ExplainOptions } from '../../../inspect/explain/options.js';
import type { Result } from '../../../inspect/explain/validate.js';
import { attempt, MISS } from '../../../inspect/internal/copy/plan.js';
import { stepOf, type Job, type Step } from './step.js';

export function outermostStep(value: unknown, converter: Part): Step {
  (converter as Host | undefined)?.['~narrowly']?.count(converter, value, stepOf);
  return stepOf(converter, 'convert');
}

/** The new value, or `MISS` if it takes a job to tell. */
export const plannedOutput = (value: unknown, { copier }: Step): unknown =>
  copier ? attempt(copier, value) : MISS;

/** Converts a value for which `plannedOutput` has given `MISS`, without trying that plan again. */
export const runAfterMiss = (value: unknown, { run, copier }: Step, job: Job): unknown =>
  ((copier && run.afterMiss) || run)(value, ROOT, job);

export const jobOf = (options?: ExplainOptions): Job => ({
  faults: [],
  maxIssues: capOf(options),
  allRules: options?.allRules,
});

export const resultOf = <T>(output: unknown, job: Job, options?: ExplainOptions): Result<T> =>
  job.faults.length
    ? { ok: false, issues: issuesOf(job, options) }
    : { ok: true, value: output as T };
