import type { GuardOnly } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import { attempt, MISS } from '../internal/copy/plan.js';
import { stripCopierOf } from './internal/planned-copy.js';
import { strippedCopy } from './internal/stripped-copy.js';
import type { ParseOptions } from '../explain/options.js';
import { parse } from '../explain/parse.js';

/**
 * Checks a value as `parse` does, and returns a deep copy with only the declared keys. Under a union
 * these are the keys of every member that the value passes.
 *
 * @example
 * strip({ id: 1, password: 'x' }, objectOf({ id: isNumber })); // => { id: 1 }
 */
export function strip<T>(
  value: unknown,
  guard: GuardOnly<T, 'for a converter, use convert'>,
  options?: ParseOptions | string,
): T {
  const copy = attempt(stripCopierOf(needGuard(guard, 'strip')), value);
  if (copy !== MISS) return copy as T;
  parse(value, guard, options);
  return strippedCopy(value, guard, 'strip') as T;
}
