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
  // `indexOf` takes half the time of `startsWith` here.
  return (
    (message.indexOf(`${start} at `) === 0 && message.endsWith(end)) || message === start + end
  );
}
