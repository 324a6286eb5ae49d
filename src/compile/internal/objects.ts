import { hasField } from '../../core/internal/keys.js';
import { maskOf } from '../../core/internal/mask.js';
import {
  bareNodeOf,
  isOpenRest,
  nodeOf,
  type Check,
  type KeyNode,
  type ObjectNode,
} from '../../core/internal/node.js';
import { anyTest } from './unions.js';
import { demandOf, failUnless, isObjectTest, ownKeysCode, type Writer } from './writer.js';

/** Whether a guard refuses `undefined`. Only those that run none of a user's code can be asked. */
const refusesUndefined = (guard: Check): boolean =>
  /type|literal|object|array|tuple|record/.test(bareNodeOf(guard).kind) && !guard(undefined);

/** Cheap fields go first, so that a bad one is found before any loop runs. */
const costOf = (guard: Check): number =>
  maskOf(guard) ? 0 : /type|literal|refine/.test(bareNodeOf(guard).kind) ? 1 : 2;

/** `hasField` is called only where the value that was read leaves a doubt. */
function fieldCode(
  writer: Writer,
  value: string,
  name: PropertyKey,
  guard: Check,
  mayOmit?: boolean,
): string {
  const key = writer.constant(name);
  const item = writer.local();
  const node = nodeOf(guard);
  const isLent = writer.isLent(name);
  const present = (): string =>
    `${isLent ? '' : `${item} !== undefined || `}${writer.refer(hasField)}(${value}, ${key})`;
  return `const ${item} = ${value}[${key}];\n${
    !(mayOmit && node.optional)
      ? (isLent || !refusesUndefined(guard) ? failUnless(present()) : '') +
        writer.demand(guard, item)
      : !isLent && node.kind === 'optional'
        ? `if (${item} !== undefined) {\n${writer.demand(node.guard, item)}}\n`
        : `if (${present()}) {\n${writer.demand(guard, item)}}\n`
  }`;
}

export const keyCode = (writer: Writer, { key, guard }: KeyNode, value: string): string =>
  failUnless(`Object(${value}) === ${value}`) + fieldCode(writer, value, key, guard);

export function objectCode(
  writer: Writer,
  { keys, guards, rest }: ObjectNode,
  value: string,
  tag?: PropertyKey,
): string {
  let code = failUnless(`${isObjectTest(value)} && !Array.isArray(${value})`);
  for (const index of [...keys.keys()].sort((a, b) => costOf(guards[a]!) - costOf(guards[b]!))) {
    const [key, guard] = [keys[index]!, guards[index]!];
    // The union has read its tag already.
    if (key !== tag || writer.isLent(key) || !refusesUndefined(guard))
      code += fieldCode(writer, value, key, guard, true);
  }
  if (!rest) return code;
  // Counting the keys would be no faster, and a getter of a class could hide a surplus one.
  const surplusCode = (key: string): string =>
    `if (!(${anyTest(writer, key, keys)})) {\n${
      isOpenRest(rest) ? demandOf(writer, rest, `${value}[${key}]`) : 'return false;\n'
    }}\n`;
  return (
    code + failUnless(`!ArrayBuffer.isView(${value})`) + ownKeysCode(writer, value, surplusCode)
  );
}
