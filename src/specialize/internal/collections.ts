import type { Fields } from '../../core/internal/keys.js';
import type { Check, EntriesNode, TupleNode } from '../../core/internal/node.js';
import { isNothing, isObject, type Rebuild } from './choices.js';
import { spare, take } from './stamps.js';

const isRecord = (value: unknown): value is Fields =>
  isObject(value) && Object.prototype.toString.call(value) === '[object Object]';

export function tupleCheck(
  { guards, required, rest }: TupleNode,
  rebuild: Rebuild,
): Check | undefined {
  const { oneItem, items } = spare();
  const start = take(oneItem, guards.length)?.reduce(
    (before, link, index) => link(before, index, rebuild(guards[index]!)),
    (value: unknown): value is unknown[] =>
      Array.isArray(value) && value.length >= required && (!!rest || value.length <= guards.length),
  );
  return start && rest ? items.pop()?.(start, guards.length, rebuild(rest)) : start;
}

export const recordCheck = ({ key, guard }: EntriesNode, rebuild: Rebuild): Check | undefined =>
  key && spare().entries.pop()?.(isRecord, isNothing, rebuild(key), rebuild(guard));

const entryCheck =
  (isKey: Check, isItem: Check): Check =>
  (entry) =>
    isKey((entry as unknown[])[0]) && isItem((entry as unknown[])[1]);

/** For maps and sets. */
export const membersCheck = (
  { key, guard, open }: EntriesNode,
  rebuild: Rebuild,
): Check | undefined =>
  spare().members.pop()?.(open, key ? entryCheck(rebuild(key), rebuild(guard)) : rebuild(guard));
