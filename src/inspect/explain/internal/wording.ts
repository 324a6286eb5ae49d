import type { Issue } from '../../../core/issue.js';
import type { ExplainOptions } from '../options.js';
import { pathOf, show, type Fault } from './fault.js';
import { LONGEST_KEY, LONGEST_PATH } from './limits.js';

/** A path as code would write it. Keys come from the input, so they are quoted and cut. */
export function pathText(path: readonly PropertyKey[], label = ''): string {
  let text = '';
  for (const key of path) {
    const name =
      typeof key === 'string' && key.length > LONGEST_KEY ? `${key.slice(0, LONGEST_KEY)}…` : key;
    text +=
      typeof name === 'string' && /^[a-z_$][\w$]*$/i.test(name)
        ? `${(text || label) && '.'}${name}`
        : `[${show(name)}]`;
  }
  return label + (text.length > LONGEST_PATH ? `…${text.slice(-LONGEST_PATH)}` : text);
}

export function issueOf(fault: Fault, { message, label }: ExplainOptions = {}): Issue {
  const { code, expected, received, word, rule } = fault;
  const path = pathOf(fault.at);
  const where = pathText(path, label);
  const issue = {
    code,
    path,
    expected,
    received,
    message: fault.message ?? `Expected ${expected}${where && ` at ${where}`}, got ${received}`,
  };
  issue.message = word?.(issue, rule, fault) ?? issue.message;
  issue.message =
    (typeof message === 'function' ? message(issue, rule, fault) : message) ?? issue.message;
  return issue;
}
