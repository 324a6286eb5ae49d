import { isObject } from '../../object/is-object.js';
import { isEqual } from '../../type/is-equal.js';
import { contentsOf } from './contents.js';
import { ranking } from './ranks.js';

/** The object that stands for all those taken to equal this one. It shortens the way as it goes. */
function leaderOf(links: Map<object, object>, object: object): object {
  for (let next; (next = links.get(object)); object = next) {
    links.set(object, links.get(next) ?? next);
  }
  return object;
}

/**
 * Two objects are taken to be equal from when they are first met, and any difference ends the whole
 * comparison. So there are fewer comparisons than objects, however they are shared or looped.
 */
export function haveSameContents(left: unknown, right: unknown): boolean {
  const pending: [object, object][] = [];
  const links = new Map<object, object>();
  let rankOf: ((value: unknown) => number) | undefined;

  function inRankOrder(members: unknown[]): unknown[] {
    if (members.length < 2) return members;
    const rank = (rankOf ??= ranking());
    return members.sort((a, b) => rank(a) - rank(b));
  }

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
    const matches =
      a.kind === b.kind &&
      mayMatch(a.items, b.items) &&
      mayMatch(inRankOrder(a.members), inRankOrder(b.members));
    if (!matches) return false;
  }
  return true;
}
