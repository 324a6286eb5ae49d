import { errorOf, optionsOf } from '../inspect/explain/internal/error-of.js';
import type { ParseOptions } from '../inspect/explain/options.js';
import type { Converted, Convertible } from './converter.js';
import { tryConvert } from './try-convert.js';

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
  const all = optionsOf(options);
  const result = tryConvert(value, converter, all);
  if (result.ok) return result.value;
  throw errorOf(result.issues, all);
}
