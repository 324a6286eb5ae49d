import type { Fields } from '../../core/internal/keys.js';
import type { Check, UnionNode } from '../../core/internal/node.js';
import { spare, take, type Choice } from './copies.js';
import { whenHot } from './gate.js';

export type Rebuild = (guard: Check) => Check;

/** Up to this many values, comparing one by one beats hashing. */
const SHORT_LIST = 16;

export const isNothing = (): boolean => false;

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null;

export const isAnything = (): boolean => true;

/** Copies for a short list of labels, four to each. `===` would never find `NaN`. */
const linksFor = <F>(pool: F[], labels: readonly unknown[]): F[] | undefined =>
  labels.length > SHORT_LIST || labels.includes(NaN)
    ? undefined
    : take(pool, Math.ceil(labels.length / 4));

/** The items for one link. The first of the list fill up the last link. */
function fourOf<T>(items: readonly T[], link: number): [T, T, T, T] {
  const at = (index: number): T => items[(4 * link + index) % items.length]!;
  return [at(0), at(1), at(2), at(3)];
}

export function valuesCheck(values: readonly unknown[]): Check {
  const table = new Set(values);
  return (
    linksFor(spare().fourValues, values)?.reduceRight<Check>(
      (otherwise, link, index) => link(otherwise, ...fourOf(values, index)),
      isNothing,
    ) ?? ((value) => table.has(value))
  );
}

function choiceOf(labels: readonly unknown[], checks: readonly Check[]): Choice {
  const table = new Map(labels.map((label, index) => [label, checks[index]]));
  return (
    linksFor(spare().fourCases, labels)?.reduceRight<Choice>(
      (otherwise, link, index) =>
        link(otherwise, ...fourOf(labels, index), ...fourOf(checks, index)),
      isNothing,
    ) ?? ((label, value) => !!table.get(label)?.(value))
  );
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
    choiceOf([...byTag.keys()], [...byTag.values()].map(branchOf)),
    anyOf(untagged),
  );
}
