import { countRule, lengthOf } from './internal/rule-of.js';
import type { Rule } from './rule.js';

/**
 * A string or an array of at most that `length`. Strings count UTF-16 code units.
 *
 * @example
 * refine(arrayOf(isNumber), maxLength(2))([1, 2]); // => true
 */
export function maxLength<N extends number>(
  length: N,
): Rule<{ readonly length: number }, `maxLength ${N}`> {
  return countRule('maxLength', length, 'length of at most', (value) => lengthOf(value) <= length);
}
