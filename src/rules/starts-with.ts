import { textRule } from './internal/rule-of.js';
import type { Rule } from './rule.js';

/**
 * A string that starts with the text.
 *
 * @example
 * refine(isString, startsWith('na'))('narrowly'); // => true
 */
export function startsWith<S extends string>(text: S): Rule<string, `startsWith ${S}`> {
  return textRule(
    'startsWith',
    text,
    'starting with',
    (value) => typeof value === 'string' && value.startsWith(text),
  );
}
