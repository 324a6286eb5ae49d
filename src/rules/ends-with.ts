import { textRule } from './internal/rule-of.js';
import type { Rule } from './rule.js';

/**
 * A string that ends with the text.
 *
 * @example
 * refine(isString, endsWith('ly'))('narrowly'); // => true
 */
export function endsWith<S extends string>(text: S): Rule<string, `endsWith ${S}`> {
  return textRule(
    'endsWith',
    text,
    'ending with',
    (value) => typeof value === 'string' && value.endsWith(text),
  );
}
