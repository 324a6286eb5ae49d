import { ruleOf } from './internal/rule-of.js';
import type { Rule } from './rule.js';

/**
 * An array with no item twice, by SameValueZero, so two equal-looking objects differ: for those,
 * see `deepUniqueItems`. It takes no argument: pass it as it is.
 *
 * @example
 * refine(arrayOf(isNumber), uniqueItems)([1, 2, 1]); // => false
 */
export const uniqueItems: Rule<readonly unknown[], 'uniqueItems'> = /* @__PURE__ */ ruleOf(
  'uniqueItems',
  undefined,
  'unique items',
  (value) => Array.isArray(value) && new Set(value).size === value.length,
);
