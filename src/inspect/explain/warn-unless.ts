import type { Guard } from '../../core/guard.js';
import type { Issue } from '../../core/issue.js';
import { explain } from './explain.js';

declare const process: { env: { NODE_ENV?: string } };
declare const console: { warn(message: string): void };

/** Takes the messages of a failed `warnUnless`, one to a line, and its issues. */
export type IssueLogger = (message: string, issues: Issue[]) => void;

function warn<T>(
  value: unknown,
  guard: Guard<T>,
  log: IssueLogger = (text) => console.warn(text),
): T {
  const issues = explain(value, guard);
  if (issues.length) log(issues.map(({ message }) => message).join('\n'), issues);
  return value as T;
}

/**
 * The value, typed whether it passes or not. It logs the issues, by default with `console.warn`.
 * Where `process.env.NODE_ENV` is `'production'` nothing is checked, and bundlers drop the code.
 *
 * @example
 * warnUnless('7', isNumber, () => {}); // => '7'
 */
export function warnUnless<T>(value: unknown, guard: Guard<T>, log?: IssueLogger): T {
  // A bundler replaces this expression but not `typeof process`, and then drops the empty `try`.
  try {
    void process.env.NODE_ENV;
  } catch {
    return warn(value, guard, log);
  }
  return process.env.NODE_ENV === 'production' ? (value as T) : warn(value, guard, log);
}
