import type { GuardOnly } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import { diagnose } from './internal/diagnose.js';
import { errorOf, optionsOf } from './internal/error-of.js';
import type { ParseOptions } from './options.js';

/**
 * The same value, typed, or a `GuardError`.
 *
 * @example
 * parse(7, isNumber); // => 7
 * parse('7', isNumber, { label: 'age' }); // throws Expected number at age, got string
 */
export function parse<T>(
  value: unknown,
  guard: GuardOnly<T, 'for a converter, use convert'>,
  options?: ParseOptions | string,
): T {
  if (needGuard(guard, 'parse')(value)) return value as T;
  const settings = optionsOf(options);
  throw errorOf(diagnose(value, guard, settings), settings);
}
