// The emitter reads real guards and refers to real values. So the guards are built here, and each
// value that the emitter asks for is traced back to source that uses public names only.
import { type as api } from '../../../as-object.js';
import { emitTypeScript } from '../../../compile/internal/emit-typescript.js';
import type { Guard } from '../../../core/guard.js';
import { hasField } from '../../../core/internal/keys.js';
import { bareNodeOf, withNode, type Check, type Node } from '../../../core/internal/node.js';
import type { Primitive } from '../../../core/value-types.js';
import { partsOf, type Definition, type Expression } from '../../model.js';
import { valueText } from '../text.js';
import { print, type Context } from './print.js';

/** A named type of up to this many parts is written into its users, which spares them a call. */
const MOST_INLINED_PARTS = 24;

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

/** The source of the emitter's own functions. */
function ownSources(): Map<unknown, (context: Context) => string> {
  const sources = new Map<unknown, (context: Context) => string>();
  sources.set(
    hasField,
    ({ composerOf }) => `(v: object, key: string) => key in v && ${composerOf('hasKey')}(key)(v)`,
  );
  for (const [guard, predicate] of [
    [api.setOf(api.isUnknown), 'isSet'],
    [api.mapOf(api.isUnknown, api.isUnknown), 'isMap'],
  ] as const) {
    const node = bareNodeOf(guard);
    if ('open' in node)
      sources.set(node.open, ({ composerOf }) => {
        const isReal = `${composerOf('refine')}(n.${predicate}, ${composerOf('minSize')}(0))`;
        return `((is) => (v: unknown) => is(v) && v)(${isReal})`;
      });
  }
  return sources;
}

/** A composer may bring a predicate of its own, as `strictObjectOf` brings `isNever`. */
function exportOf(value: unknown): string | undefined {
  const found = Object.entries(api).find(([, one]) => one === value);
  return found && `n.${found[0]}`;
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

/**
 * Gives a function for the statements that build a definition's compiled guard. A large output
 * repeats no part, or the compiler would need gigabytes for it.
 */
export function inliner(
  isLarge: boolean,
): (definition: Definition, context: Context) => string | undefined {
  const guards = new Map<Definition, Check>();
  const sizes = new Map<Definition, number>();
  const shared = new Set<Check>();
  const sources = new Map<unknown, Expression>();
  const symbols = new Map<string, symbol>();
  const own = ownSources();

  /** What only the user's program has is stood in for. The emitter never runs it. */
  function evaluate(expression: Expression): unknown {
    const args = 'args' in expression ? expression.args.map(build) : [];
    switch (expression.kind) {
      case 'name':
        return api[expression.name];
      case 'call':
        return (api[expression.name] as (...all: unknown[]) => unknown)(...args);
      case 'list':
        return args;
      case 'shape':
        return Object.fromEntries(
          expression.keys.map((key, index) => [build(key), args[index]]),
        ) as unknown;
      case 'value':
        return expression.value;
      case 'symbol': {
        const key = JSON.stringify(expression.origin);
        return symbols.get(key) ?? symbols.set(key, Symbol()).get(key);
      }
      case 'reference':
        return (
          guards.get(expression.to) ?? api.lazy(() => guards.get(expression.to) as Guard<unknown>)
        );
      case 'class':
      case 'lookUp':
      case 'helper':
      case 'parameter':
        // With a node it is taken as it is, where a bare function would be wrapped.
        return withNode(
          function standIn() {
            return false;
          },
          { kind: 'opaque', label: '' },
        );
    }
  }

  function build(expression: Expression): unknown {
    const built = evaluate(expression);
    // A reference names a guard more briefly than its body does, and a predicate's own name more still.
    if (sources.get(built)?.kind !== 'name') sources.set(built, expression);
    return built;
  }

  function sourceOf(value: unknown, context: Context): string {
    if (value instanceof Map) {
      const entries = [...(value as Map<Primitive, number>)].map(
        ([key, at]) => `[${valueText(key)}, ${at}]`,
      );
      return `new Map<unknown, number>([${entries.join(', ')}])`;
    }
    const source = sources.get(value);
    const text = own.get(value)?.(context) ?? (source ? print(source, context) : exportOf(value));
    if (text) return text;
    throw new Error(`The emitter refers to what no public name gives: ${String(value)}`);
  }

  return (definition, context) => {
    const guard = build(definition.body) as Check;
    const parts = partsOf(definition.body);
    const size = parts.reduce(
      (sum, part) => sum + ((part.kind === 'reference' && sizes.get(part.to)) || 1),
      0,
    );
    const { kind, share } = bareNodeOf(guard);
    const isCompound = definition.body.kind === 'call' && HAS_PARTS.has(kind);
    guards.set(definition, guard);
    if (size > MOST_INLINED_PARTS || (isLarge && isCompound)) shared.add(guard);
    else sizes.set(definition, size);
    // A guard without parts would only call itself, and so would a loop over a recursive type.
    if (!isCompound || share) return undefined;

    const links = new Map<unknown, string>([[guard, 'r']]);
    const refer = (value: unknown): string =>
      links.get(value) ?? links.set(value, `r${links.size}`).get(value)!;
    const code = emitTypeScript(guard, 'check', {
      refer,
      isShared: (part) => shared.has(part),
    });
    return [
      ...[...links].map(
        ([value, link]) =>
          `const ${link}: any = ${value === guard ? print(definition.body, context) : sourceOf(value, context)};`,
      ),
      laidOut(code),
      'return precompiled(r, check);',
    ].join('\n');
  };
}
