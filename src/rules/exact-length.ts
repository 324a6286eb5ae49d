import { countRule, lengthOf } from './internal/rule-of.js';
import type { Rule } from './rule.js';

/**
 * A string or an array of exactly that `length`. Strings count UTF-16 code units.
 *
 * @example
 * refine(isString, exactLength(2))('😀'); // => true
 */
export function exactLength<N extends number>(
  length: N,
): Rule<{ readonly length: number }, `exactLength ${N}`> {
  return countRule('exactLength', length, 'length of', (value) => lengthOf(value) === length);
}
