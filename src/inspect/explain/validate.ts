import type { GuardOnly } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import type { Issue } from '../../core/issue.js';
import { diagnose } from './internal/diagnose.js';
import type { ExplainOptions } from './options.js';

/** A typed value, or why there is none. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly issues: Issue[] };

/**
 * The value, typed, or its issues. It never throws a `GuardError`.
 *
 * @example
 * validate('a', isString); // => { ok: true, value: 'a' }
 */
export function validate<T>(
  value: unknown,
  guard: GuardOnly<T, 'for a converter, use tryConvert'>,
  options?: ExplainOptions,
): Result<T> {
  return needGuard(guard, 'validate')(value)
    ? { ok: true, value: value as T }
    : { ok: false, issues: diagnose(value, guard, options) };
}
