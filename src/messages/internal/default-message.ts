import type { Issue } from '../../core/issue.js';
import type { Problem } from './problem.js';

/** Whether an issue is in the default words, and not in a program's own. */
export function hasDefaultMessage(
  { message, expected, received }: Issue,
  fault: Partial<Problem> | undefined,
): boolean {
  if (fault?.message !== undefined) return false;
  // A function may have worded it, of which only the text can tell.
  const start = `Expected ${expected}`;
  const end = `, got ${received}`;
  return (
    message.startsWith(start) &&
    message.endsWith(end) &&
    (message.length === start.length + end.length || message.startsWith(' at ', start.length))
  );
}
