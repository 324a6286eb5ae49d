import type { Definition, Exported } from '../../model.js';
import type { Name } from '../../vocabulary.js';
import { layOut } from '../layout.js';
import { Names } from '../names.js';
import { fileText, scopeOf } from '../scope.js';
import {
  gapsComment,
  genericOf,
  genericSignatures,
  guardType,
  type Spelling,
} from '../signatures.js';
import { bracketed, indented } from '../text.js';
import { BUILD, COMPOSER, HELPERS } from './helpers.js';
import { inliner } from './inline.js';
import { print, type Context } from './print.js';

/** What the output's own code refers to. */
const RESERVED = [
  ...Object.keys(HELPERS),
  ...['n', 'build', 'Composer', 'precompiled', 'value', 'options', 'keys', 'undefined'],
  ...['Array', 'ArrayBuffer', 'Error', 'Map', 'Number', 'Object', 'String', 'Symbol'],
];

const spell: Spelling = (kind, type) => `n.${kind}<${type}>`;

/** The text of an output whose guards are made by the composers. */
export function composedText(
  guards: readonly Exported[],
  specifierOf: (file: string) => string,
  isInline: boolean,
): string {
  const layout = layOut(guards);
  const exported = new Map(guards.map((one) => [one.definition, one]));
  const scope = scopeOf(guards, layout, new Names(RESERVED));
  const { names, constantOf, typeOf, keyword } = scope;
  const composers = new Map<Name, string>();
  const context: Context = {
    ...scope,
    helpers: new Set(),
    written: new Set(),
    composerOf(name) {
      if (!composers.has(name)) composers.set(name, names.fresh(name));
      return composers.get(name)!;
    },
  };
  const inline = isInline ? inliner(layout.isLarge) : undefined;
  let isPrecompiled = false;

  function built(definition: Definition): string {
    const statements = inline?.(definition, context);
    isPrecompiled ||= !!statements;
    const body = statements ?? print(definition.body, context);
    context.written.add(definition);
    if (statements) return `build(() => {\n${indented(body)}\n})`;
    return body.length < 40 ? `build(() => ${body})` : `build(() =>\n${indented(body)},\n)`;
  }

  const constant = (definition: Definition, type = 'n.Guard<unknown>', note = ''): string =>
    `${keyword} ${constantOf(definition)}: ${type} = ${note}${built(definition)};`;

  function assertion(
    name: string,
    type: string,
    guard: string,
    head = '',
    declared: string[] = [],
  ): string {
    const parameters = ['value: unknown', ...declared, 'options?: n.ParseOptions | string'];
    return `export function assertIs${name}${bracketed(`${head}(`, parameters, ')', 0)}: asserts value is ${type} {
  ${context.composerOf('assertIs')}(value, ${guard}, options);
}`;
  }

  function topLevel(definition: Definition): string {
    const one = exported.get(definition);
    const text = constant(
      definition,
      one && guardType(spell, one, typeOf(one)),
      '/* @__PURE__ */ ',
    );
    return one
      ? `${gapsComment(one)}export ${text}\n\n${assertion(one.name, typeOf(one), `is${one.name}`)}`
      : text;
  }

  function generic(one: Exported, own: readonly Definition[]): string {
    const { name, parameters, definition } = one;
    const signature = genericOf(one, scope);
    const { head, typeArguments, type, args } = signature;
    const declared = parameters.map(
      ({ name: of, fallback }, index) =>
        `${args[index]}: n.Guard<${of}>${fallback ? ` = build(() => ${print(fallback, context)})` : ''}`,
    );
    for (const local of own) context.written.delete(local);
    const lines = own.map((local) =>
      constant(local, local === definition ? guardType(spell, one, type) : undefined),
    );
    const result = own.includes(definition) ? constantOf(definition) : built(definition);
    const body = [...lines, `return ${result};`].join('\n');
    const words = new Set(body.split(/[^\p{IDC}$]/u));
    const openings = args.map((arg) => {
      // A parameter that only a function's signature mentions is not checked, and must not look unused.
      if (!words.has(arg)) return `void ${arg};\n`;
      context.helpers.add('neverMissing');
      return `${arg} = neverMissing(${arg});\n`;
    });
    return `${genericSignatures(spell, one, signature, declared)} {
${indented(openings.join('') + body)}
}

${assertion(name, type, `is${name}${typeArguments}(${args.join(', ')})`, head, declared)}`;
  }

  const blocks = [
    ...layout.shared.map(topLevel),
    ...[...layout.locals].map(([one, own]) => generic(one, own)),
  ];
  const imports = [
    "import * as n from 'narrowly';",
    ...(isPrecompiled ? ["import { precompiled } from 'narrowly/compile';"] : []),
    ...names.importLines(specifierOf),
  ];
  // These are used so often that even a small output gains by `var`.
  const aliases = [...composers].map(([name, local]) => `var ${local}: Composer = n.${name};`);
  return fileText(imports, [
    ...(aliases.length ? [[COMPOSER, ...aliases.sort()].join('\n')] : []),
    BUILD,
    ...[...context.helpers].sort().map((helper) => HELPERS[helper]),
    ...blocks,
  ]);
}
