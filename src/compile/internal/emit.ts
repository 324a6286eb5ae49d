import { bareNodeOf, type Check } from '../../core/internal/node.js';
import { listCode, membersCode, recordCode } from './collections.js';
import { constant, type Linker } from './linker.js';
import { keyCode, objectCode } from './objects.js';
import { leafTest, ruleTest } from './templates.js';
import { anyTest, taggedCode, unionTest } from './unions.js';
import { failUnless, joined, testsOf, type Code, type Writer } from './writer.js';

/** How many conditions a function takes before further parts get their own. */
const MOST_CONDITIONS = 100;

const functionCode = (label: string, body: string): string =>
  `function ${label}(v) {\n${body}return true;\n}\n`;

/** The test of a guard that has parts and needs no statements. */
function compoundTest(writer: Writer, guard: Check, value: string): string | undefined {
  const node = bareNodeOf(guard);
  switch (node.kind) {
    case 'literal':
      return anyTest(writer, value, node.values);
    case 'optional':
      return anyTest(writer, value, [undefined], testsOf(writer, [node.guard]));
    case 'nullable':
      return anyTest(writer, value, [null], testsOf(writer, [node.guard]));
    case 'nonNullable':
      return `${value} !== null && ${value} !== undefined && ${writer.test(node.guard, value)}`;
    case 'refine':
      return joined(writer, '&&', testsOf(writer, [node.guard, ...node.rules]), value);
    case 'intersection':
      return joined(writer, '&&', testsOf(writer, node.guards), value);
    case 'union':
      return unionTest(writer, node, value);
    case 'type':
    case 'rule':
    case 'opaque':
    case 'instance':
    case 'lazy':
    case 'not':
    case 'object':
    case 'key':
    case 'array':
    case 'tuple':
    case 'record':
    case 'map':
    case 'set':
    default:
      return undefined;
  }
}

function statements(writer: Writer, guard: Check, value: string): string {
  const test = compoundTest(writer, guard, value);
  if (test) return failUnless(test);
  const node = bareNodeOf(guard);
  switch (node.kind) {
    case 'object':
      return objectCode(writer, node, value);
    case 'key':
      return keyCode(writer, node, value);
    case 'array':
      return listCode(writer, value, node.guard);
    case 'tuple':
      return listCode(writer, value, node.rest, node.guards, node.required);
    case 'record':
      return recordCode(writer, node, value);
    case 'map':
    case 'set':
      return membersCode(writer, node, value);
    case 'union':
      return taggedCode(writer, node, value);
    case 'type':
    case 'rule':
    case 'opaque':
    case 'instance':
    case 'lazy':
    case 'not':
    case 'literal':
    case 'optional':
    case 'nullable':
    case 'nonNullable':
    case 'refine':
    case 'intersection':
    default:
      // The known kinds among these have a test. One from a newer copy of the package is safe to call.
      return failUnless(`${writer.refer(guard)}(${value})`);
  }
}

/**
 * The source of a guard, as declarations. The function called `name` answers as the guard does,
 * and the other names begin with it.
 */
export function emit(root: Check, name: string, { refer, isShared, shorten }: Linker): string {
  const pending: [label: string, body: Code][] = [];
  const labels = new Map<Check, string>();
  const written = new Set<Check>();
  const unlent = new Set<PropertyKey>();
  let constants = '';
  let helpers = '';
  let names = 0;
  let locals = 0;
  let conditions = 0;

  function declare(body: Code): string {
    const label = `${name}$${++names}`;
    pending.push([label, body]);
    return label;
  }

  /** The test of a guard that has no parts, keeps track of recursion, or has its code elsewhere. */
  function simpleTest(guard: Check, value: string): string | undefined {
    const node = bareNodeOf(guard);
    const call = (): string => `${refer(guard)}(${value})`;
    if (isShared?.(guard)) return call();
    if (node.share) return `${writer.once(`${refer(node.share)}(${labelOf(guard)})`)}(${value})`;
    switch (node.kind) {
      case 'type':
        return leafTest(node, value) ?? call();
      case 'rule':
        return ruleTest(node, value, call());
      case 'opaque':
      case 'instance':
      case 'lazy':
      case 'not':
        return call();
      case 'literal':
      case 'optional':
      case 'nullable':
      case 'nonNullable':
      case 'refine':
      case 'intersection':
      case 'object':
      case 'key':
      case 'array':
      case 'tuple':
      case 'record':
      case 'map':
      case 'set':
      case 'union':
      default:
        return undefined;
    }
  }

  /** A guard is written in place only once, so that sharing it cannot multiply the code. */
  const claim = (guard: Check): boolean =>
    !written.has(guard) && conditions++ < MOST_CONDITIONS && !!written.add(guard);

  /** The name of the function that a guard has to itself. */
  function labelOf(guard: Check): string {
    const label = labels.get(guard) ?? declare((own) => statements(writer, guard, own));
    labels.set(guard, label);
    return label;
  }

  const writer: Writer = {
    refer,
    constant: (value) => constant(value, refer),
    once(expression) {
      const label = `${name}$${++names}`;
      constants += `const ${label} = ${expression};\n`;
      return label;
    },
    isLent: (key) => key in Object.prototype || !unlent.add(key),
    local: () => `v${++locals}`,
    row(parts, operator) {
      const row = shorten?.(writer, parts, operator) ?? parts;
      conditions += row.length;
      return row;
    },
    declare,
    apart: (body, value) => `${declare(body)}(${value})`,
    test: (guard, value) =>
      simpleTest(guard, value) ??
      ((claim(guard) && compoundTest(writer, guard, value)) || `${labelOf(guard)}(${value})`),
    demand(guard, value) {
      const test = simpleTest(guard, value);
      return !test && claim(guard)
        ? statements(writer, guard, value)
        : failUnless(test ?? `${labelOf(guard)}(${value})`);
    },
  };

  /** Writes the functions that have been asked for. The list grows while it is read. */
  function writePending(): void {
    for (const [label, body] of pending) {
      locals = conditions = 0;
      helpers += functionCode(label, body('v'));
    }
    pending.length = 0;
  }

  let main = writer.demand(root, 'v');
  writePending();
  if (unlent.size) {
    // Engines fold this away for as long as nobody adds to `Object.prototype`. JavaScriptCore does
    // so only when an empty object is asked, and SpiderMonkey only when it sees that being made.
    const tests = [...unlent].map<Code>((key) => (empty) => `${writer.constant(key)} in ${empty}`);
    const isPolluted = writer.apart(
      (empty) => `${empty} = {};\n${failUnless(joined(writer, '||', tests, empty))}`,
      'v',
    );
    main = `if (${isPolluted}) return !!${refer(root)}(v);\n${main}`;
    writePending();
  }
  return constants + functionCode(name, main) + helpers;
}
