import type { Fields } from '../../core/internal/keys.js';
import type { Check, UnionNode } from '../../core/internal/node.js';
import { spare, take, type Choice, type Stamps } from './stamps.js';
import { whenHot } from './gate.js';

export type Rebuild = (guard: Check) => Check;

/** Up to this many values, comparing one by one beats hashing. */
const SHORT_LIST = 16;

export const isNothing = (): boolean => false;

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null;

export const isAnything = (): boolean => true;

/** The items for one link. The first of the list fill up the last link. */
const fourOf = <T>(items: readonly T[], link: number): [T, T, T, T] =>
  [0, 1, 2, 3].map((index) => items[(4 * link + index) % items.length]) as [T, T, T, T];

/** Labels are compared by SameValueZero, and `===` would never find `NaN`. */
function choiceOf(
  pool: Stamps['fourCases'],
  labels: readonly unknown[],
  checks: readonly Check[],
): Choice {
  const table = new Map(labels.map((label, index) => [label, checks[index]]));
  const links =
    labels.length <= SHORT_LIST && !table.has(NaN) && take(pool, Math.ceil(labels.length / 4));
  return links
    ? links.reduceRight<Choice>(
        (otherwise, link, index) =>
          link(otherwise, ...fourOf(labels, index), ...fourOf(checks, index)),
        isNothing,
      )
    : (label, value) => !!table.get(label)?.(value);
}

export const valuesCheck = (values: readonly unknown[]): Check =>
  choiceOf(
    spare().fourValues,
    values,
    values.map(() => isAnything),
  );

/** One check of several guards in turn, if there are enough stamps of `either` or `both`. */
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
  const { either, tagged, fourCases } = spare();
  const untagged = joined(either, [valuesCheck(literals), ...others], rebuild);
  if (tag === undefined || !untagged) return untagged;
  // Each member proves hot by itself, so that the rare ones of a wide union take no stamps.
  const branchOf = (members: readonly Check[]): Check =>
    joined(
      either,
      members.map((member) => whenHot(member, rebuild)),
      rebuild,
    ) ?? ((value) => members.some((member) => member(value)));
  return tagged.pop()?.(
    isObject,
    tag,
    choiceOf(fourCases, [...byTag.keys()], [...byTag.values()].map(branchOf)),
    untagged,
  );
}
