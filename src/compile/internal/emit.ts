import { bareNodeOf, type Check } from '../../core/internal/node.js';
import { listCode, membersCode, recordCode } from './collections.js';
import { constant, type Linker } from './linker.js';
import { keyCode, objectCode } from './objects.js';
import { leafTest, ruleTest } from './templates.js';
import { anyTest, taggedCode } from './unions.js';
import { failUnless, type Writer } from './writer.js';

/** How many variables a function takes before its parts get their own. Engines optimise no huge one. */
const MOST_LOCALS = 100;

/**
 * The source of a guard, as function declarations. The one called `name` answers as the guard
 * does, and the others' names begin with it.
 */
export function emit(root: Check, name: string, linker: Linker): string {
  const { refer, isShared, annotation = '' } = linker;
  const names = new Map([[root, `${name}$0`]]);
  const written = new Set([root]);
  const unlent = new Set<PropertyKey>();
  let locals = 0;

  /** The test of a guard that has no parts, or keeps count of depth. */
  function simpleTest(guard: Check, value: string): string | undefined {
    const node = bareNodeOf(guard);
    const call = (): string => `${refer(guard)}(${value})`;
    if (guard !== root && isShared?.(guard)) return call();
    if (node.kind === 'literal') return anyTest(writer, value, node.values);
    if (node.kind === 'type') return leafTest(node, value) || call();
    if (node.kind === 'rule') return `(${ruleTest(node, value) || ''}${call()})`;
    return /opaque|instance|lazy|not/.test(node.kind) ? call() : undefined;
  }

  /** The test of a guard that needs no statements. */
  function compoundTest(guard: Check, value: string): string | undefined {
    const node = bareNodeOf(guard);
    const all = (guards: readonly Check[]): string =>
      guards.map((part) => `(${test(part, value)})`).join(' && ') || 'true';
    switch (node.kind) {
      case 'optional':
        return anyTest(writer, value, [undefined], [node.guard]);
      case 'nullable':
        return anyTest(writer, value, [null], [node.guard]);
      case 'nonNullable':
        return `${value} !== null && ${value} !== undefined && ${all([node.guard])}`;
      case 'refine':
        return all([node.guard, ...node.rules]);
      case 'intersection':
        return all(node.guards);
    }
    return node.kind === 'union' && node.tag === undefined
      ? anyTest(writer, value, node.literals, node.others)
      : undefined;
  }

  function statements(guard: Check, value: string, tag?: PropertyKey): string {
    const test = simpleTest(guard, value) ?? compoundTest(guard, value);
    if (test) return failUnless(test);
    const node = bareNodeOf(guard);
    switch (node.kind) {
      case 'object':
        return objectCode(writer, node, value, tag);
      case 'key':
        return keyCode(writer, node, value);
      case 'array':
        return listCode(writer, value, node.guard, {});
      case 'tuple':
        return listCode(writer, value, node.rest, node);
      case 'record':
        return recordCode(writer, node, value);
      case 'map':
      case 'set':
        return membersCode(writer, node, value);
      case 'union':
        return taggedCode(writer, node, value);
      default:
        // A kind from a later release is safe to call.
        return failUnless(`${refer(guard)}(${value})`);
    }
  }

  /** A guard is written in place only once, so that sharing it cannot multiply the code. */
  const claim = (guard: Check): unknown =>
    locals < MOST_LOCALS && !written.has(guard) && written.add(guard);

  function test(guard: Check, value: string): string {
    const code = simpleTest(guard, value) ?? (claim(guard) ? compoundTest(guard, value) : '');
    if (!code && !names.has(guard)) names.set(guard, `${name}$${names.size}`);
    return code || `${names.get(guard)}(${value})`;
  }

  const writer: Writer = {
    refer,
    constant: (value) => constant(value, refer),
    isLent: (key) => key in Object.prototype || !unlent.add(key),
    local: () => `v${++locals}`,
    test,
    demand: (guard, value, tag) =>
      claim(guard) ? statements(guard, value, tag) : failUnless(test(guard, value)),
  };

  let source = '';
  // The map grows while it is read.
  for (const [guard, label] of names) {
    locals = 0;
    const opening =
      guard === root
        ? `${name}(v${annotation}) {\nif (${label}()) return !!${refer(root)}(v);`
        : `${label}(v${annotation}) {`;
    source += `function ${opening}\n${statements(guard, 'v')}return true;\n}\n`;
  }
  // The engine folds this test away for as long as nobody adds to the prototype.
  const isPolluted = [...unlent].map((key) => `${writer.constant(key)} in Object.prototype`);
  return `${source}function ${name}$0() {\nreturn ${isPolluted.join(' || ') || 'false'};\n}\n`;
}
