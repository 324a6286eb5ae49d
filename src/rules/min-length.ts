import { countRule, lengthOf } from './internal/rule-of.js';
import type { Rule } from './rule.js';

/**
 * A string or an array of at least that `length`. Strings count UTF-16 code units.
 *
 * @example
 * refine(isString, minLength(2))('a'); // => false
 */
export function minLength<N extends number>(
  length: N,
): Rule<{ readonly length: number }, `minLength ${N}`> {
  return countRule('minLength', length, 'length of at least', (value) => lengthOf(value) >= length);
}
