import type { ExplainOptions } from '../inspect/explain/options.js';
import type { Result } from '../inspect/explain/validate.js';
import { MISS } from '../inspect/internal/copy/plan.js';
import type { Converted, Convertible } from './converter.js';
import {
  jobOf,
  outermostStep,
  plannedOutput,
  resultOf,
  runAfterMiss,
} from './internal/steps/start.js';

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
  const step = outermostStep(value, converter);
  const output = plannedOutput(value, step);
  if (output !== MISS) return { ok: true, value: output as Converted<C> };
  const job = jobOf(options);
  return resultOf(runAfterMiss(value, step, job), job, options);
}
