import type { ParseAsyncOptions } from '../inspect/explain/parse-async.js';
import type { Result } from '../inspect/explain/validate.js';
import type { Converted, Convertible } from './converter.js';
import { resultNowOrLater } from './internal/steps/async/start-async.js';

/**
 * `tryConvert` that also runs the checks of `checkAsync`, 16 at a time. Their issues follow the
 * others. It rejects if a check does, and with the reason of `signal` once that is aborted.
 *
 * @example
 * const toName = pipe(trimmed, checkAsync(async (name) => name !== 'root'));
 * (await tryConvertAsync('root', toName)).ok; // => false
 */
export async function tryConvertAsync<C extends Convertible>(
  value: unknown,
  converter: C,
  options?: Omit<ParseAsyncOptions, 'status'>,
): Promise<Result<Converted<C>>> {
  const signal = options?.signal;
  if (signal?.aborted) throw signal.reason;
  return resultNowOrLater(value, converter, options, signal);
}
