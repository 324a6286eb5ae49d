import { need } from '../core/internal/misuse.js';
import { ruleOf } from './internal/rule-of.js';
import type { Rule } from './rule.js';

/**
 * A string in which the pattern finds a match. The `g` and `y` flags carry no state between calls.
 *
 * @example
 * refine(isString, matches(/^[a-z]+$/g))('ab'); // => true
 */
export function matches(pattern: RegExp): Rule<string, 'matches'> {
  need(typeof (pattern as Partial<RegExp> | undefined)?.source === 'string', 'matches', 'a RegExp');
  // A copy, so that the caller's `lastIndex` is neither read nor changed.
  const own = new RegExp(pattern.source, pattern.flags.replace('g', ''));
  return ruleOf('matches', own, `string matching ${String(own)}`, (value) => {
    own.lastIndex = 0;
    return typeof value === 'string' && own.test(value);
  });
}
