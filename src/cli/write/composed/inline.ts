// `--inline` stores in a file the code that `compile` would create at run time. For each type:
//
// 1. Its guard is built for real (`real-guards.ts`), since the emitter of `compile` reads guards.
// 2. The emitter writes a function, `check`. It asks for a name for each value that it cannot
//    spell, such as a predicate, and gets `r1`, `r2` and so on. The guard itself is `r`.
// 3. Each of those names is declared, with source that uses only the package's public names.
import { type as api } from '../../../as-object.js';
import { emitTypeScript } from '../../../compile/internal/emit-typescript.js';
import { hasField } from '../../../core/internal/keys.js';
import { bareNodeOf, type Check, type Node } from '../../../core/internal/node.js';
import type { Primitive } from '../../../core/value-types.js';
import { partsOf, type Definition, type Expression } from '../../model.js';
import { valueText } from '../text.js';
import { print, type Context } from './print.js';
import { realGuards } from './real-guards.js';

/** A named type of up to this many parts is written into its users, which spares them a call. */
const MOST_INLINED_PARTS = 24;

/** The kinds that get code of their own. For any other, `check` would only call the guard. */
const HAS_PARTS: ReadonlySet<Node['kind']> = new Set([
  'object',
  'array',
  'tuple',
  'record',
  'map',
  'set',
  'union',
  'intersection',
  'nullable',
  'refine',
]);

/** A strict `{}` stays plain, since the emitter's code for it has lines that the compiler calls unreachable. */
function isEmptyStrict(guard: Check): boolean {
  const node = bareNodeOf(guard);
  return node.kind === 'object' && !node.keys.length && !!node.rest;
}

/** The function in the node of a map or a set that gives its members, or `false`. */
function openerOf(collection: Check): unknown {
  const node = bareNodeOf(collection);
  return 'open' in node && node.open;
}

/** Source that does the work of a function or a table that the package does not export. */
function internalSource(value: unknown, { composerOf }: Context): string | undefined {
  // The size rules out an object that only inherits from a map or a set.
  const opener = (predicate: string): string =>
    `((is) => (v: unknown) => is(v) && v)(${composerOf('refine')}(n.${predicate}, ${composerOf('minSize')}(0)))`;
  if (value === openerOf(api.setOf(api.isUnknown))) return opener('isSet');
  if (value === openerOf(api.mapOf(api.isUnknown, api.isUnknown))) return opener('isMap');
  if (value === hasField)
    return `(v: object, key: string) => key in v && ${composerOf('hasKey')}(key)(v)`;
  if (!(value instanceof Map)) return undefined;
  // The emitter's table from each value of a long list to its position.
  const entries = [...(value as Map<Primitive, number>)].map(
    ([key, at]) => `[${valueText(key)}, ${at}]`,
  );
  return `new Map<unknown, number>([${entries.join(', ')}])`;
}

/** Source for a value that the emitter refers to. `expression` is what it was built from, if any. */
function sourceOf(value: unknown, expression: Expression | undefined, context: Context): string {
  const text = expression ? print(expression, context) : internalSource(value, context);
  if (text) return text;
  // A composer may bring a predicate of its own, as `strictObjectOf` brings `isNever`.
  const [name] = Object.entries(api).find(([, one]) => one === value) ?? [];
  if (name) return `n.${name}`;
  throw new Error(`The emitter refers to what no public name gives: ${String(value)}`);
}

/** Indents the emitter's lines by their braces. */
function laidOut(code: string): string {
  let depth = 0;
  return code.trimEnd().replace(/^.*$/gm, (line) => {
    if (line.startsWith('}')) depth--;
    const text = '  '.repeat(depth) + line;
    if (line.endsWith('{')) depth++;
    return text;
  });
}

/** Gives the statements that build a definition's fast guard, or nothing if it stays plain. */
type Inline = (definition: Definition, context: Context) => string | undefined;

/**
 * Makes the `Inline` of one output, to be called for its definitions in their order. In a large
 * output no type is written into its users, or the compiler would need gigabytes for it.
 */
export function inliner(isLarge: boolean): Inline {
  const { guardOf, expressionOf } = realGuards();
  /** The guards that their users call. */
  const called = new Set<Check>();
  /** The others, which are written into their users, by how many parts each adds there. */
  const inlinedSizes = new Map<Definition, number>();
  const sizeOf = (part: Expression): number =>
    (part.kind === 'reference' && inlinedSizes.get(part.to)) || 1;

  return (definition, context) => {
    const { body } = definition;
    const guard = guardOf(definition);
    const node = bareNodeOf(guard);
    const hasParts = body.kind === 'call' && HAS_PARTS.has(node.kind) && !isEmptyStrict(guard);
    const size = partsOf(body).reduce((sum, part) => sum + sizeOf(part), 0);
    if (size > MOST_INLINED_PARTS || (isLarge && hasParts)) called.add(guard);
    else inlinedSizes.set(definition, size);
    // A loop over a recursive type has to run through `share`, which is not public.
    if (!hasParts || node.share) return undefined;

    const names = new Map<unknown, string>([[guard, 'r']]);
    const code = emitTypeScript(guard, 'check', {
      refer: (value) => names.get(value) ?? names.set(value, `r${names.size}`).get(value)!,
      isShared: (part) => called.has(part) || isEmptyStrict(part),
    });
    const declarations = [...names].map(([value, name]) => {
      const expression = value === guard ? body : expressionOf(value);
      return `const ${name}: any = ${sourceOf(value, expression, context)};`;
    });
    return [...declarations, laidOut(code), 'return precompiled(r, check);'].join('\n');
  };
}
