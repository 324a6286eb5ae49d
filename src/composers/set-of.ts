import type { FamilyGuard, Guard, GuardArgument, Holding, Proved } from '../core/guard.js';
import { membersOf } from '../core/internal/members.js';
import { needGuard } from '../core/internal/misuse.js';
import { withParts } from '../core/internal/parts.js';
import { isSet } from '../predicates/collection/is-set.js';

const open = (value: unknown): Iterable<unknown> | false | undefined =>
  isSet(value) && membersOf(value);

/**
 * A `Set` whose members all pass.
 *
 * @example
 * setOf(isNumber)(new Set([1, 2])); // => true
 */
export function setOf<T, G = Guard<T>>(
  guard: GuardArgument<T, G>,
): Holding<G, Set<Proved<T, G>>, FamilyGuard<Set<Proved<T, G>>, ReadonlySet<Proved<T, G>>>> {
  needGuard(guard, 'setOf');
  return withParts(
    (value) => {
      const members = open(value);
      if (!members) return false;
      for (const member of members) if (!guard(member)) return false;
      return true;
    },
    { kind: 'set', label: 'Set', guard, open },
    [guard],
  );
}
