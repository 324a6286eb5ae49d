import { parse } from '../inspect/explain/parse.js';
import { guardFrom } from './guard-from.js';
import type { CheckTypeOptions } from './options.js';

/**
 * Returns a value that has the type in the text, or throws a `GuardError` with status 400. It reads
 * the text on each call.
 *
 * @example
 * checkType({ page: '2' }, '{ page: number }'); // throws Expected number at page, got string
 */
export function checkType<T = unknown>(
  value: unknown,
  text: string,
  options: CheckTypeOptions = {},
): T {
  return parse(value, guardFrom<T>(text, options.scope, options), {
    ...options,
    status: options.status ?? 400,
  });
}
