import type { GuardOnly } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import type { Issue } from '../../core/issue.js';
import { diagnose } from './internal/diagnose.js';
import type { ExplainOptions } from './options.js';

/**
 * Why a value fails a guard. The list is empty exactly when it passes.
 *
 * @example
 * explain(['a', 1], arrayOf(isString))[0]?.message; // => 'Expected string at [1], got number'
 */
export function explain(
  value: unknown,
  guard: GuardOnly<unknown, 'for a converter, use tryConvert'>,
  options?: ExplainOptions,
): Issue[] {
  return needGuard(guard, 'explain')(value) ? [] : diagnose(value, guard, options);
}
