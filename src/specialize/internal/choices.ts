import type { Fields } from '../../core/internal/keys.js';
import type { Check, UnionNode } from '../../core/internal/node.js';
import { spare, take } from './copies.js';
import { whenHot } from './gate.js';

export type Rebuild = (guard: Check) => Check;

/** Up to this many values, comparing one by one beats hashing. */
const SHORT_LIST = 16;

const isNothing = (): boolean => false;

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null;

/** Whether a value is in a list, by SameValueZero. */
export function valuesCheck(values: readonly unknown[]): Check {
  const isShort = values.length <= SHORT_LIST && !values.includes(NaN);
  const links = isShort && take(spare().fourValues, Math.ceil(values.length / 4));
  if (links) {
    // The first values fill up the last link.
    const at = (index: number): unknown => values[index % values.length];
    return links.reduceRight<Check>(
      (otherwise, link, index) =>
        link(otherwise, at(4 * index), at(4 * index + 1), at(4 * index + 2), at(4 * index + 3)),
      isNothing,
    );
  }
  const set = new Set(values);
  return (value) => set.has(value);
}

/** One check of several guards in turn, if there are enough copies of `either` or `both`. */
export const joined = (
  pool: ((a: Check, b: Check) => Check)[],
  [first, ...others]: readonly Check[],
  rebuild: Rebuild,
): Check | undefined =>
  first &&
  take(pool, others.length)?.reduce(
    (before, join, index) => join(before, rebuild(others[index]!)),
    rebuild(first),
  );

export function unionCheck(
  { tag, byTag, literals, others }: UnionNode,
  rebuild: Rebuild,
): Check | undefined {
  const { either, tagged } = spare();
  const anyOf = (guards: readonly Check[]): Check =>
    joined(either, guards, rebuild) ?? ((value) => guards.some((guard) => guard(value)));
  const untagged = literals.length ? [valuesCheck(literals), ...others] : others;
  if (tag === undefined) return joined(either, untagged, rebuild);
  // Each member proves hot by itself, so that the rare ones of a wide union take no copies.
  const branchOf = (members: readonly Check[]): Check =>
    anyOf(members.map((member) => whenHot(member, rebuild)));
  return tagged.pop()?.(
    isObject,
    tag,
    new Map([...byTag].map(([value, members]) => [value, branchOf(members)])),
    anyOf(untagged),
  );
}
