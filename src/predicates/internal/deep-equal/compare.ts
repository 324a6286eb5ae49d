import { isObject } from '../../object/is-object.js';
import { isEqual } from '../../type/is-equal.js';
import { contentsOf } from './contents.js';
import { fingerprintsOf } from './fingerprints.js';

/** The object that stands for all those taken to equal this one. It shortens the way as it goes. */
function leaderOf(links: Map<object, object>, object: object): object {
  for (let next; (next = links.get(object)); object = next) {
    links.set(object, links.get(next) ?? next);
  }
  return object;
}

/** Whether the two lists of each pair hold equal members, in any order. */
function haveSameMembers(pairs: readonly [unknown[], unknown[]][]): boolean {
  const fingerprints = fingerprintsOf(pairs.flat(2));
  let start = 0;
  const next = (count: number): string =>
    fingerprints
      .slice(start, (start += count))
      .sort()
      .join();
  return pairs.every(([these, those]) => next(these.length) === next(those.length));
}

/**
 * Two objects are taken to be equal from when they are first met, and any difference ends the whole
 * comparison. So there are fewer comparisons than objects, however they are shared or looped.
 */
export function haveSameContents(left: unknown, right: unknown): boolean {
  const pending: [object, object][] = [];
  const links = new Map<object, object>();
  const unordered: [unknown[], unknown[]][] = [];

  /** Compares the primitives, and leaves the objects for later. */
  function mayMatch(these: ArrayLike<unknown>, those: ArrayLike<unknown>): boolean {
    if (these.length !== those.length) return false;
    for (let index = 0; index < these.length; index++) {
      const a = these[index];
      const b = those[index];
      if (isEqual(a, b)) continue;
      if (!isObject(a) || !isObject(b)) return false;
      pending.push([a, b]);
    }
    return true;
  }

  if (!mayMatch([left], [right])) return false;
  for (let pair; (pair = pending.pop());) {
    const leader = leaderOf(links, pair[0]);
    const other = leaderOf(links, pair[1]);
    if (leader === other) continue;
    links.set(leader, other);
    const a = contentsOf(pair[0]);
    const b = contentsOf(pair[1]);
    if (a.kind !== b.kind || a.members.length !== b.members.length) return false;
    if (!mayMatch(a.items, b.items)) return false;
    if (a.members.length > 1) unordered.push([a.members, b.members]);
    else if (!mayMatch(a.members, b.members)) return false;
  }
  return !unordered.length || haveSameMembers(unordered);
}
