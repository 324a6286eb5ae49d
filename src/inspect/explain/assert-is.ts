import type { GuardOnly } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import type { ParseOptions } from './options.js';
import { parse } from './parse.js';

/**
 * Narrows a value in place, or throws a `GuardError`.
 *
 * @example
 * assertIs({ id: '7' }, objectOf({ id: isNumber })); // throws Expected number at id, got string
 */
export function assertIs<T>(
  value: unknown,
  guard: GuardOnly<T, 'for a converter, use convert'>,
  options?: ParseOptions | string,
): asserts value is T {
  needGuard(guard, 'assertIs');
  parse(value, guard, options);
}
