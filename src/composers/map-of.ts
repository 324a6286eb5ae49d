import type { FamilyGuard, Guard, GuardArgument, Holding, Proved } from '../core/guard.js';
import { membersOf } from '../core/internal/members.js';
import { needGuard } from '../core/internal/misuse.js';
import { withParts } from '../core/internal/parts.js';
import { isMap } from '../predicates/collection/is-map.js';

const open = (value: unknown): Iterable<[unknown, unknown]> | false | undefined =>
  isMap(value) && membersOf(value);

/**
 * A `Map` whose keys and values all pass.
 *
 * @example
 * mapOf(isString, isNumber)(new Map([['a', 1]])); // => true
 */
export function mapOf<K, V, KeyGuard = Guard<K>, G = Guard<V>>(
  key: GuardArgument<K, KeyGuard>,
  guard: GuardArgument<V, G>,
): Holding<
  KeyGuard | G,
  Map<Proved<K, KeyGuard>, Proved<V, G>>,
  FamilyGuard<
    Map<Proved<K, KeyGuard>, Proved<V, G>>,
    ReadonlyMap<Proved<K, KeyGuard>, Proved<V, G>>
  >
> {
  needGuard(key, 'mapOf');
  needGuard(guard, 'mapOf');
  return withParts(
    (value) => {
      const entries = open(value);
      if (!entries) return false;
      for (const entry of entries) if (!key(entry[0]) || !guard(entry[1])) return false;
      return true;
    },
    { kind: 'map', label: 'Map', key, guard, open },
    [key, guard],
  );
}
