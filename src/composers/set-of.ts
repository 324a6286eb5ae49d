import type { FamilyGuard, Guard } from '../core/guard.js';
import { maskOf, passes } from '../core/internal/mask.js';
import { membersOf } from '../core/internal/members.js';
import { needGuard } from '../core/internal/misuse.js';
import { withNode } from '../core/internal/node.js';
import { isSet } from '../predicates/collection/is-set.js';

/**
 * A `Set` whose members all pass.
 *
 * @example
 * setOf(isNumber)(new Set([1, 2])); // => true
 */
export function setOf<T>(guard: Guard<T>): FamilyGuard<Set<T>, ReadonlySet<T>> {
  const mask = maskOf(needGuard(guard, 'setOf'));
  return withNode(
    (value) => {
      const members = isSet(value) && membersOf(value);
      if (!members) return false;
      for (const member of members) if (!passes(member, guard, mask)) return false;
      return true;
    },
    { kind: 'set', guard },
  );
}
