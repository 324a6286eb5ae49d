import { hasField } from '../../core/internal/keys.js';
import { nodeOf, type Check, type KeyNode, type ObjectNode } from '../../core/internal/node.js';
import { refusesUndefined } from './presence.js';
import { anyTest, switchCode } from './unions.js';
import {
  demandOf,
  failUnless,
  inTurn,
  isObjectTest,
  joined,
  ownKeysCode,
  type Code,
  type Writer,
} from './writer.js';

/** For a key that `Object.prototype` lacks, `hasField` is spelt out, so that the engine can fold it. */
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
    isLent
      ? `${writer.refer(hasField)}(${value}, ${key})`
      : `${item} !== undefined || ${key} in ${value} || Object.prototype.hasOwnProperty.call(${value}, ${key})`;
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

/**
 * The body of a function that checks the undeclared keys. JavaScriptCore and SpiderMonkey, whose
 * errors have a line, list keys much faster than they walk them, so there it first asks whether the
 * list holds just the declared ones. Only counting them would let a class's getter hide a surplus one.
 */
function restCode(writer: Writer, { keys, rest }: ObjectNode, value: string): string {
  // Each case falls through to the end. JavaScriptCore folds that away for values of one layout.
  const isDeclared = writer.declare((key) => switchCode(writer, key, keys, () => ''));
  const tests = keys.map<Code>(
    (key, index) => (list) =>
      `(${list}[${index}] === ${writer.constant(key)} || ${isDeclared}(${list}[${index}]))`,
  );
  return `if (${writer.once('"line" in Error() || "lineNumber" in Error()')}) {\nconst keys = Object.keys(${value});\nif (keys.length === ${keys.length} && ${joined(writer, '&&', tests, 'keys')}) return true;\n}\n${ownKeysCode(
    value,
    `if (!${anyTest(writer, 'key', keys)}) {\n${demandOf(writer, rest!, `${value}[key]`)}}\n`,
  )}`;
}

export function objectCode(writer: Writer, node: ObjectNode, value: string): string {
  const { keys, guards } = node;
  const fields = keys.map<Code>(
    (key, index) => (object) => fieldCode(writer, object, key, guards[index]!, true),
  );
  return (
    failUnless(
      `${isObjectTest(value)} && !Array.isArray(${value})${node.rest ? ` && !ArrayBuffer.isView(${value})` : ''}`,
    ) +
    inTurn(writer, fields, value) +
    (node.rest ? failUnless(writer.apart((own) => restCode(writer, node, own), value)) : '')
  );
}
