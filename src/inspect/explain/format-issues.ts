import { escaped } from '../internal/escaped.js';
import { keysOf } from './internal/issue-keys.js';
import type { ReportedIssue } from './reported-issue.js';
import { pathText } from './internal/wording.js';

/** A key or an own message may hold line breaks, or codes that a terminal would obey. */
const oneLine = (text: string): string =>
  text.replace(/[\t\n\r\u2028\u2029]+/g, ' ').replace(/\p{Cc}/gu, escaped);

function lineOf(issue: ReportedIssue): string {
  const where = pathText(keysOf(issue));
  const saysWhere =
    issue.message.startsWith('Expected ') && issue.message.includes(`${where}, got `);
  return oneLine(!where || saysWhere ? issue.message : `${where}: ${issue.message}`);
}

/**
 * Issues as text for a terminal or a log, one a line. A message of your own gets its path in front.
 *
 * @example
 * const isPort = withMessage(isInteger, 'Not a port');
 * formatIssues(explain({ port: 'x' }, objectOf({ port: isPort }))); // => 'port: Not a port'
 */
export function formatIssues(issues: readonly ReportedIssue[]): string {
  return Array.from(issues, lineOf).join('\n');
}
