import type { Check, UnionNode } from '../../core/internal/node.js';
import { failUnless, isObjectTest, type Writer } from './writer.js';

/** Up to this many values, comparing one by one beats hashing. */
const SHORT_LIST = 24;

const isShort = (values: readonly unknown[]): boolean =>
  values.length <= SHORT_LIST && !values.includes(NaN);

/** A table from each value to its position. */
const tableOf = (writer: Writer, values: readonly unknown[]): string =>
  writer.refer(new Map(values.map((one, index) => [one, index])));

/** Whether a value is one of the literals or passes one of the guards. */
export const anyTest = (
  writer: Writer,
  value: string,
  literals: readonly unknown[],
  guards: readonly Check[] = [],
): string =>
  [
    ...(isShort(literals)
      ? [...new Set(literals)].map((one) => `${value} === ${writer.constant(one)}`)
      : [`${tableOf(writer, literals)}.has(${value})`]),
    ...guards.map((guard) => writer.test(guard, value)),
  ].join(' || ') || 'false';

export function taggedCode(
  writer: Writer,
  { tag, byTag, literals, others }: UnionNode,
  value: string,
): string {
  const tags = [...byTag.keys()];
  const read = `${value}[${writer.constant(tag)}]`;
  const anyCode = (values: readonly unknown[], first: readonly Check[] = []): string =>
    failUnless(anyTest(writer, value, values, [...first, ...others]));
  const cases = [...byTag].map(
    ([one, members], index) =>
      `case ${isShort(tags) ? writer.constant(one) : index}: {\n${
        members.length + others.length > 1
          ? anyCode([], members)
          : writer.demand(members[0]!, value, tag)
      }break;\n}\n`,
  );
  return `if (${isObjectTest(value)}) switch (${isShort(tags) ? read : `${tableOf(writer, tags)}.get(${read})`}) {\n${cases.join('')}default: ${anyCode([])}} else ${anyCode(literals)}`;
}
