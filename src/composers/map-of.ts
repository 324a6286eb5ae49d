import type { FamilyGuard, Guard } from '../core/guard.js';
import { maskOf, passes } from '../core/internal/mask.js';
import { membersOf } from '../core/internal/members.js';
import { needGuard } from '../core/internal/misuse.js';
import { withNode } from '../core/internal/node.js';
import { isMap } from '../predicates/collection/is-map.js';

/**
 * A `Map` whose keys and values all pass.
 *
 * @example
 * mapOf(isString, isNumber)(new Map([['a', 1]])); // => true
 */
export function mapOf<K, V>(
  key: Guard<K>,
  guard: Guard<V>,
): FamilyGuard<Map<K, V>, ReadonlyMap<K, V>> {
  const keyMask = maskOf(needGuard(key, 'mapOf'));
  const mask = maskOf(needGuard(guard, 'mapOf'));
  return withNode(
    (value) => {
      const entries = isMap(value) && membersOf(value);
      if (!entries) return false;
      for (const entry of entries) {
        if (!passes(entry[0], key, keyMask) || !passes(entry[1], guard, mask)) return false;
      }
      return true;
    },
    { kind: 'map', key, guard },
  );
}
