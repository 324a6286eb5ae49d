import { keysOf } from './internal/issue-keys.js';
import type { ReportedIssue } from './reported-issue.js';

/** A key that would be misread between dots. */
const NEEDS_QUOTES = /^$|[.[\]]/;

/** Unlike the path in a message, this is looked up, so it is never cut and `first-name` stays bare. */
function fieldName(keys: readonly PropertyKey[]): string {
  let name = '';
  for (const key of keys) {
    if (typeof key !== 'string') name += `[${String(key)}]`;
    else if (NEEDS_QUOTES.test(key)) name += `[${JSON.stringify(key)}]`;
    else name += name ? `.${key}` : key;
  }
  return name;
}

/**
 * The messages of each field, under its name in a form, such as `'lines[0].sku'`. Those about the
 * whole value are under `''`. The object has no prototype.
 *
 * @example
 * const issues = explain({ tags: [1] }, objectOf({ tags: arrayOf(withMessage(isString, 'No')) }));
 * fieldErrors(issues)['tags[0]']; // => ['No']
 */
export function fieldErrors(issues: readonly ReportedIssue[]): Record<string, string[]> {
  const errors = Object.create(null) as Record<string, string[]>;
  for (const issue of issues) (errors[fieldName(keysOf(issue))] ??= []).push(issue.message);
  return errors;
}
