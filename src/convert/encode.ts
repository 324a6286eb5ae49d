import type { Settled } from '../core/narrowing.js';
import { errorOf, optionsOf } from '../inspect/explain/internal/error-of.js';
import { ROOT } from '../inspect/explain/internal/fault.js';
import type { ParseOptions } from '../inspect/explain/options.js';
import type { Converted, Convertible, Encoded } from './converter.js';
import { encoderOf } from './internal/encode/encoder.js';
import { jobOf, resultOf } from './internal/steps/start.js';
import { stepOf } from './internal/steps/step.js';

/**
 * The way back: input from which the converter would make the value again, with dates and bigints
 * as text. A value that it could not have made is a `GuardError`, and a part with no way back, such
 * as a `transform` without `back`, is a `TypeError`. It takes the options of `parse`.
 *
 * @example
 * const toPayment = toObjectOf({ cents: toBigInt, paid: toDate });
 * encode({ cents: 5n, paid: new Date(0) }, toPayment); // => { cents: '5', paid: '1970-01-01T00:00:00.000Z' }
 * encode(1.5, toInteger); // throws Expected integer, got number
 */
export function encode<C extends Convertible>(
  value: Settled<Converted<C>>,
  converter: C,
  options?: ParseOptions | string,
): Encoded<C> {
  const { run } = stepOf(encoderOf(converter, 'json'), 'encode');
  const all = optionsOf(options);
  const job = jobOf(all);
  // Where an encoder tries its converter, an async check is then noted and never run.
  job.mayWait = true;
  const result = resultOf<Encoded<C>>(run(value, ROOT, job), job, all);
  if (result.ok) return result.value;
  throw errorOf(result.issues, all);
}
