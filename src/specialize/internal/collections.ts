import type { Fields } from '../../core/internal/keys.js';
import type { Check, EntriesNode, TupleNode } from '../../core/internal/node.js';
import { isObject, type Rebuild } from './choices.js';
import { spare, take } from './copies.js';

const isRecord = (value: unknown): value is Fields =>
  isObject(value) && Object.prototype.toString.call(value) === '[object Object]';

export function tupleCheck(
  { guards, required, rest }: TupleNode,
  rebuild: Rebuild,
): Check | undefined {
  const { oneItem, items } = spare();
  const longest = rest ? Infinity : guards.length;
  const start = take(oneItem, guards.length)?.reduce(
    (before, link, index) => link(before, index, rebuild(guards[index]!)),
    (value: unknown): value is unknown[] =>
      Array.isArray(value) && value.length >= required && value.length <= longest,
  );
  return start && rest ? items.pop()?.(start, guards.length, rebuild(rest)) : start;
}

export const recordCheck = ({ key, guard }: EntriesNode, rebuild: Rebuild): Check | undefined =>
  key && spare().entries.pop()?.(isRecord, rebuild(key), rebuild(guard));

/** For maps and sets. Their iterators cost far more than a copy of this loop would save. */
export function membersCheck({ key, guard, open }: EntriesNode, rebuild: Rebuild): Check {
  const isKey = key && rebuild(key);
  const isItem = rebuild(guard);
  const isMember: Check = isKey
    ? (entry) => Array.isArray(entry) && isKey(entry[0]) && isItem(entry[1])
    : isItem;
  return (value) => {
    const members = open(value);
    if (!members) return false;
    for (const member of members) if (!isMember(member)) return false;
    return true;
  };
}
