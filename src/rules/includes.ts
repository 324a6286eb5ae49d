import { textRule } from './internal/rule-of.js';
import type { Rule } from './rule.js';

/**
 * A string that contains the text.
 *
 * @example
 * refine(isString, includes('row'))('narrowly'); // => true
 */
export function includes<S extends string>(text: S): Rule<string, `includes ${S}`> {
  return textRule(
    'includes',
    text,
    'including',
    (value) => typeof value === 'string' && value.includes(text),
  );
}
