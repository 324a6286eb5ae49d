import { issuesOf } from '../inspect/explain/internal/diagnose.js';
import { errorOf, optionsOf } from '../inspect/explain/internal/error-of.js';
import type { ParseOptions } from '../inspect/explain/options.js';
import { MISS } from '../inspect/internal/copy/plan.js';
import type { Converted, Convertible } from './converter.js';
import { jobOf, outermostStep, plannedOutput, runAfterMiss } from './internal/steps/start.js';

/**
 * Converts a value, or throws a `GuardError`. It takes the options of `parse`.
 *
 * @example
 * convert({ page: '2' }, toObjectOf({ page: toInteger })); // => { page: 2 }
 * convert('many', toInteger, { label: 'page' }); // throws Expected integer at page, got string
 */
export function convert<C extends Convertible>(
  value: unknown,
  converter: C,
  options?: ParseOptions | string,
): Converted<C> {
  const step = outermostStep(value, converter);
  let output = plannedOutput(value, step);
  if (output === MISS) {
    const settings = optionsOf(options);
    const job = jobOf(settings);
    output = runAfterMiss(value, step, job);
    if (job.faults.length) throw errorOf(issuesOf(job, settings), settings);
  }
  return output as Converted<C>;
}
