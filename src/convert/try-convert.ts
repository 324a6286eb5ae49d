import type { Host } from '../core/internal/registered.js';
import { issuesOf } from '../inspect/explain/internal/diagnose.js';
import { DEFAULT_MAX_ISSUES, ROOT } from '../inspect/explain/internal/fault.js';
import type { ExplainOptions } from '../inspect/explain/options.js';
import type { Result } from '../inspect/explain/validate.js';
import type { Converted, Convertible } from './converter.js';
import { stepOf, type Job } from './internal/steps/step.js';

/**
 * Converts a value, and gives the result or all the issues. The value itself is never changed.
 *
 * @example
 * tryConvert(' 42 ', toInteger); // => { ok: true, value: 42 }
 * tryConvert('4.2', toInteger).ok; // => false
 */
export function tryConvert<C extends Convertible>(
  value: unknown,
  converter: C,
  options?: ExplainOptions,
): Result<Converted<C>> {
  // A cap of 0 would stop the work before it had found anything.
  const job: Job = {
    faults: [],
    maxIssues: Math.max(options?.maxIssues ?? DEFAULT_MAX_ISSUES, 1),
    allRules: options?.allRules,
  };
  const part =
    (converter as Host | undefined)?.['~narrowly']?.converter(converter, value) ?? converter;
  const output = stepOf(part, 'convert').run(value, ROOT, job) as Converted<C>;
  return job.faults.length
    ? { ok: false, issues: issuesOf(job.faults, options) }
    : { ok: true, value: output };
}
