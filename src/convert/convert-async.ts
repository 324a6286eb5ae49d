import { errorOf, optionsOf } from '../inspect/explain/internal/error-of.js';
import type { ParseAsyncOptions } from '../inspect/explain/parse-async.js';
import type { Converted, Convertible } from './converter.js';
import { tryConvertAsync } from './try-convert-async.js';

/**
 * `convert` that also runs the checks of `checkAsync`, as `tryConvertAsync` does. It rejects with a
 * `GuardError`.
 *
 * @example
 * const toName = pipe(trimmed, checkAsync(async (name) => name !== 'root'));
 * await convertAsync(' ada ', toName, { signal: AbortSignal.timeout(1000) }); // => 'ada'
 */
export async function convertAsync<C extends Convertible>(
  value: unknown,
  converter: C,
  options?: ParseAsyncOptions | string,
): Promise<Converted<C>> {
  const settings = optionsOf(options);
  const result = await tryConvertAsync(value, converter, settings);
  if (result.ok) return result.value;
  throw errorOf(result.issues, settings);
}
