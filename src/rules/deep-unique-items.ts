import { fingerprintsOf } from '../predicates/internal/deep-equal/fingerprints.js';
import { ruleOf } from './internal/rule-of.js';
import type { Rule } from './rule.js';

/**
 * An array in which no two items are `isDeepEqual`, as JSON Schema means `uniqueItems`. It takes no
 * argument, and time close to linear. A message function gets it under the name `uniqueItems`.
 *
 * @example
 * const arePoints = refine(arrayOf(objectOf({ x: isNumber })), deepUniqueItems);
 * arePoints([{ x: 1 }, { x: 2 }]); // => true
 * arePoints([{ x: 1 }, { x: 1 }]); // => false
 */
export const deepUniqueItems: Rule<readonly unknown[], 'deepUniqueItems'> = /* @__PURE__ */ ruleOf(
  // Every reader, in any copy of the package, has the right schema and words under this name.
  'uniqueItems',
  undefined,
  'unique items',
  (value) => Array.isArray(value) && new Set(fingerprintsOf(value)).size === value.length,
);
