import { inPascalCase, type Definition, type Exported, type Helper, type Name } from '../model.js';
import { HEADER } from '../outputs.js';
import { BUILD, COMPOSER, HELPERS } from './helpers.js';
import { inliner } from './inline.js';
import { layOut } from './layout.js';
import { Names } from './names.js';
import { print, type Context } from './print.js';
import { assertion, gapsComment, genericSignatures, guardType } from './signatures.js';
import { indented } from './text.js';

/** The text of one output. */
export function moduleText(
  guards: readonly Exported[],
  specifierOf: (file: string) => string,
  isInline: boolean,
): string {
  const { shared, locals, isLarge } = layOut(guards);
  const exported = new Map(guards.map((one) => [one.definition, one]));
  const names = new Names();
  const constants = new Map<Definition, string>();
  const argumentNames = new Map<string, string>();
  for (const { name, definition, isGeneric } of guards) {
    names.reserve(`is${name}`);
    if (!isGeneric) constants.set(definition, `is${name}`);
    names.reserve(`assertIs${name}`);
  }
  for (const { name } of guards.flatMap(({ parameters }) => parameters))
    if (!argumentNames.has(name)) argumentNames.set(names.reserve(name), names.fresh(`is${name}`));
  const types = new Map(guards.map((one) => [one, names.of(one.origin, 'type', one.name)]));

  const composers = new Map<Name, string>();
  const context: Context = {
    names,
    helpers: new Set<Helper>(),
    written: new Set(),
    argumentOf: (parameter) => argumentNames.get(parameter)!,
    composerOf(name) {
      if (!composers.has(name)) composers.set(name, names.fresh(name));
      return composers.get(name)!;
    },
    constantOf(definition) {
      if (!constants.has(definition)) {
        const name = inPascalCase(definition.name ?? definition.hint ?? '') || 'Part';
        constants.set(definition, names.fresh(`is${name}`));
      }
      return constants.get(definition)!;
    },
  };
  // A type's own name has the first claim, before any key that is spelt the same.
  for (const definition of shared) if (definition.name) context.constantOf(definition);
  // For each use of a `const`, the compiler walks back through the whole file.
  const keyword = isLarge ? 'var' : 'const';
  const inline = isInline ? inliner(isLarge) : undefined;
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
    `${keyword} ${context.constantOf(definition)}: ${type} = ${note}${built(definition)};`;

  const asserting = (guard: string): string =>
    `${context.composerOf('assertIs')}(value, ${guard}, options);`;

  function topLevel(definition: Definition): string {
    const one = exported.get(definition);
    const text = constant(definition, one && guardType(one, types.get(one)!), '/* @__PURE__ */ ');
    return one
      ? `${gapsComment(one)}export ${text}\n\n${assertion(one, types.get(one)!, asserting(`is${one.name}`))}`
      : text;
  }

  function generic(one: Exported, own: readonly Definition[]): string {
    const { name, parameters, definition } = one;
    const angled = (items: string[]): string => (items.length ? `<${items.join(', ')}>` : '');
    const head = angled(
      parameters.map(({ declaration }) =>
        declaration
          .map((piece) => (typeof piece === 'string' ? piece : names.of(piece, 'type')))
          .join(''),
      ),
    );
    const typeArguments = angled(parameters.map((parameter) => parameter.name));
    const type = `${types.get(one)}${typeArguments}`;
    const args = parameters.map((parameter) => context.argumentOf(parameter.name));
    const declared = parameters.map(
      ({ name: of, fallback }, index) =>
        `${args[index]}: n.Guard<${of}>${fallback ? ` = build(() => ${print(fallback, context)})` : ''}`,
    );
    for (const local of own) context.written.delete(local);
    const lines = own.map((local) =>
      constant(local, local === definition ? guardType(one, type) : undefined),
    );
    const result = own.includes(definition) ? context.constantOf(definition) : built(definition);
    const body = [...lines, `return ${result};`].join('\n');
    const words = new Set(body.split(/[^\p{IDC}$]/u));
    const openings = args.map((arg) => {
      // A parameter that only a function's signature mentions is not checked, and must not look unused.
      if (!words.has(arg)) return `void ${arg};\n`;
      context.helpers.add('neverMissing');
      return `${arg} = neverMissing(${arg});\n`;
    });
    const signature = { head, args, declared };
    return `${genericSignatures(one, type, signature)} {
${indented(openings.join('') + body)}
}

${assertion(one, type, asserting(`is${name}${typeArguments}(${args.join(', ')})`), signature)}`;
  }

  const blocks = [...shared.map(topLevel), ...[...locals].map(([one, own]) => generic(one, own))];
  if (!blocks.length) return `${HEADER}\nexport {};\n`;
  const imports = [
    "import * as n from 'narrowly';",
    ...(isPrecompiled ? ["import { precompiled } from 'narrowly/compile';"] : []),
    ...names.importLines(specifierOf),
  ];
  const helpers = [...context.helpers].sort().map((helper) => HELPERS[helper]);
  // These are used so often that even a small output gains by `var`.
  const aliases = [...composers].map(([name, local]) => `var ${local}: Composer = n.${name};`);
  const sections = [
    [HEADER, '/* eslint-disable */', ...imports].join('\n'),
    ...(aliases.length ? [[COMPOSER, ...aliases.sort()].join('\n')] : []),
    BUILD,
    ...helpers,
    ...blocks,
  ];
  return `${sections.join('\n\n')}\n`;
}
