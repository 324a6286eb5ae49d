import type { Check, EntriesNode } from '../../core/internal/node.js';
import {
  demandOf,
  failUnless,
  inTurn,
  isObjectTest,
  ownKeysCode,
  type Code,
  type Writer,
} from './writer.js';

/** An array is a tuple with only a rest. */
export function listCode(
  writer: Writer,
  value: string,
  rest: Check | undefined,
  guards: readonly Check[] = [],
  required = 0,
): string {
  const index = writer.local();
  const items = guards.map<Code>(
    (guard, at) => (list) =>
      `if (${list}.length > ${at}) {\n${demandOf(writer, guard, `${list}[${at}]`)}}\n`,
  );
  return (
    failUnless(
      `Array.isArray(${value})${required ? ` && ${value}.length >= ${+required}` : ''}${rest ? '' : ` && ${value}.length <= ${guards.length}`}`,
    ) +
    inTurn(writer, items, value) +
    (rest
      ? `for (let ${index} = ${guards.length}; ${index} < ${value}.length; ${index}++) {\n${demandOf(writer, rest, `${value}[${index}]`)}}\n`
      : '')
  );
}

/** The loop gets a function to itself, since in SpiderMonkey it slows down the code beside it. */
export const recordCode = (writer: Writer, { key, guard }: EntriesNode, value: string): string =>
  failUnless(
    `${isObjectTest(value)} && Object.prototype.toString.call(${value}) === "[object Object]" && ${writer.apart(
      (own) =>
        ownKeysCode(own, writer.demand(key!, 'key') + demandOf(writer, guard, `${own}[key]`)),
      value,
    )}`,
  );

/** For maps and sets. */
export function membersCode(
  writer: Writer,
  { key, guard, open }: EntriesNode,
  value: string,
): string {
  const all = writer.local();
  const each = writer.local();
  return `const ${all} = ${writer.refer(open)}(${value});\n${failUnless(all)}for (const ${each} of ${all}) {\n${
    key
      ? demandOf(writer, key, `${each}[0]`) + demandOf(writer, guard, `${each}[1]`)
      : writer.demand(guard, each)
  }}\n`;
}
