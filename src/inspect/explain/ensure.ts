import { GuardError } from '../../core/guard-error.js';
import type { GuardOnly } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import { firstIssue } from './internal/first-issue.js';

/**
 * The same value, typed, or a `GuardError` with one issue. It is `parse` for a small bundle: it
 * follows the first part that fails, and reports a union as a whole unless a tag picks a member.
 *
 * @example
 * ensure({ id: 7 }, objectOf({ id: isNumber })); // => { id: 7 }
 * ensure({ id: '7' }, objectOf({ id: isNumber })); // throws Expected number at id, got string
 */
export function ensure<T>(value: unknown, guard: GuardOnly<T, 'for a converter, use convert'>): T {
  if (needGuard(guard, 'ensure')(value)) return value as T;
  throw new GuardError([firstIssue(value, guard)]);
}
