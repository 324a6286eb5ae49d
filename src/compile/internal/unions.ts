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

/** A `switch` on what `read` gives, which returns `false` unless that is one of the labels. */
export function switchCode(
  writer: Writer,
  read: string,
  labels: readonly unknown[],
  caseCode: (label: unknown) => string,
): string {
  const isFew = isShort(labels);
  const cases = labels.map(
    (one, index) => `case ${isFew ? writer.constant(one) : index}:${caseCode(one)}\n`,
  );
  return `switch (${isFew ? read : `${tableOf(writer, labels)}.get(${read})`}) {\ndefault: return false;\n${cases.join('')}}\n`;
}

/** Statements that demand one of the members that have a tag. */
export function taggedCode(writer: Writer, { tag, byTag }: UnionNode, value: string): string {
  // V8 pools what it learns of one key of one variable, so each member gets a variable of its own.
  const membersCode = (members: readonly Check[]): string =>
    members.length > 1
      ? failUnless(joined(writer, '||', testsOf(writer, members), value))
      : demandOf(writer, members[0]!, value);
  return (
    failUnless(isObjectTest(value)) +
    switchCode(
      writer,
      `${value}[${writer.constant(tag)}]`,
      [...byTag.keys()],
      (one) => ` {\n${membersCode(byTag.get(one)!)}break;\n}`,
    )
  );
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
