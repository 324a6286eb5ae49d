import type { Check, UnionNode } from '../../core/internal/node.js';
import {
  demandOf,
  failUnless,
  isObjectTest,
  joined,
  testsOf,
  type Code,
  type Writer,
} from './writer.js';

/** Up to this many values, comparing one by one beats hashing. */
export const SHORT_LIST = 24;

const isShort = (values: readonly unknown[]): boolean =>
  values.length <= SHORT_LIST && !values.includes(NaN);

/** A table from each value to its position. */
const tableOf = (writer: Writer, values: readonly unknown[]): string =>
  writer.refer(new Map(values.map((one, index) => [one, index])));

/** Whether a value is one of the literals or passes one of the tests. */
export function anyTest(
  writer: Writer,
  value: string,
  literals: readonly unknown[],
  tests: readonly Code[] = [],
): string {
  const comparisons: Code[] = isShort(literals)
    ? literals.map((one) => (same) => `${same} === ${writer.constant(one)}`)
    : [(same) => `${tableOf(writer, literals)}.has(${same})`];
  return joined(writer, '||', [...comparisons, ...tests], value);
}

/** Statements that demand one of the members that have a tag. */
export function taggedCode(writer: Writer, { tag, byTag }: UnionNode, value: string): string {
  const tags = [...byTag.keys()];
  const hasFewTags = isShort(tags);
  const read = `${value}[${writer.constant(tag)}]`;
  // V8 pools what it learns of one key of one variable, so each member gets a variable of its own.
  const membersCode = (members: readonly Check[]): string =>
    members.length > 1
      ? failUnless(joined(writer, '||', testsOf(writer, members), value))
      : demandOf(writer, members[0]!, value);
  const cases = [...byTag].map(
    ([one, members], index) =>
      `case ${hasFewTags ? writer.constant(one) : index}: {\n${membersCode(members)}break;\n}\n`,
  );
  return `${failUnless(isObjectTest(value))}switch (${hasFewTags ? read : `${tableOf(writer, tags)}.get(${read})`}) {\n${cases.join('')}default: return false;\n}\n`;
}

/** The test of a union, unless all its members have a tag: that one needs only statements. */
export function unionTest(writer: Writer, node: UnionNode, value: string): string | undefined {
  const { tag, literals, others } = node;
  const tests = testsOf(writer, others);
  if (tag !== undefined) {
    if (!literals.length && !others.length) return undefined;
    tests.unshift((same) => writer.apart((own) => taggedCode(writer, node, own), same));
  }
  return anyTest(writer, value, literals, tests);
}
