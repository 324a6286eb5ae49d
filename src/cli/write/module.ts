import { capitalised, type Definition, type Exported, type Helper } from '../model.js';
import { HEADER } from '../outputs.js';
import { BUILD, HELPERS } from './helpers.js';
import { inliner } from './inline.js';
import { layOut } from './layout.js';
import { Names } from './names.js';
import { print, type Context } from './print.js';
import { bracketed, indented } from './text.js';

const OPTIONS = 'options?: n.ParseOptions | string';

/** The text of one output. */
export function moduleText(
  guards: readonly Exported[],
  specifierOf: (file: string) => string,
  isInline: boolean,
): string {
  const { shared, locals } = layOut(guards);
  const exported = new Map(guards.map((one) => [one.definition, one]));
  const names = new Names();
  const constants = new Map<Definition, string>();
  const argumentNames = new Map<string, string>();
  for (const { name, definition, parameters } of guards) {
    names.reserve(`is${name}`);
    if (!parameters.length) constants.set(definition, `is${name}`);
    names.reserve(`assertIs${name}`);
  }
  for (const { name } of guards.flatMap(({ parameters }) => parameters))
    if (!argumentNames.has(name)) argumentNames.set(names.reserve(name), names.fresh(`is${name}`));
  const types = new Map(guards.map((one) => [one, names.of(one.origin, 'type', one.name)]));

  const context: Context = {
    names,
    helpers: new Set<Helper>(),
    written: new Set(),
    argumentOf: (parameter) => argumentNames.get(parameter)!,
    constantOf(definition) {
      if (!constants.has(definition)) {
        const name = definition.name ?? 'Part';
        constants.set(definition, names.fresh(`is${capitalised(name)}`));
      }
      return constants.get(definition)!;
    },
  };
  const inline = isInline ? inliner() : undefined;
  let isPrecompiled = false;

  function built(definition: Definition): string {
    const statements = inline?.(definition, context);
    isPrecompiled ||= !!statements;
    const body = statements ?? print(definition.body, context);
    context.written.add(definition);
    if (statements) return `build(() => {\n${indented(body)}\n})`;
    return body.length < 40 ? `build(() => ${body})` : `build(() =>\n${indented(body)},\n)`;
  }

  const constant = (definition: Definition, type = 'unknown', note = ''): string =>
    `const ${context.constantOf(definition)}: n.Guard<${type}> = ${note}${built(definition)};`;

  const assertion = (
    name: string,
    type: string,
    guard: string,
    head = '',
    more: string[] = [],
  ): string =>
    `export function assertIs${name}${bracketed(`${head}(`, ['value: unknown', ...more, OPTIONS], ')', 0)}: asserts value is ${type} {
  n.assertIs(value, ${guard}, options);
}`;

  function topLevel(definition: Definition): string {
    const one = exported.get(definition);
    const text = constant(definition, one && types.get(one), '/* @__PURE__ */ ');
    return one
      ? `export ${text}\n\n${assertion(one.name, types.get(one)!, `is${one.name}`)}`
      : text;
  }

  function generic(one: Exported, own: readonly Definition[]): string {
    const { name, parameters, definition } = one;
    const head = `<${parameters
      .map(({ declaration }) =>
        declaration
          .map((piece) => (typeof piece === 'string' ? piece : names.of(piece, 'type')))
          .join(''),
      )
      .join(', ')}>`;
    const typeArguments = `<${parameters.map((parameter) => parameter.name).join(', ')}>`;
    const type = `${types.get(one)}${typeArguments}`;
    const args = parameters.map((parameter) => context.argumentOf(parameter.name));
    const declared = parameters.map(
      ({ name: of, fallback }, index) =>
        `${args[index]}: n.Guard<${of}>${fallback ? ` = build(() => ${print(fallback, context)})` : ''}`,
    );
    for (const local of own) context.written.delete(local);
    const lines = own.map((local) => constant(local, local === definition ? type : 'unknown'));
    const result = own.includes(definition) ? context.constantOf(definition) : built(definition);
    const body = [...lines, `return ${result};`].join('\n');
    // A parameter that only a function's signature mentions is not checked, and must not look unused.
    const unused = args
      .filter((arg) => !body.split(/[^\p{IDC}$]/u).includes(arg))
      .map((arg) => `void ${arg};\n`);
    return `export function is${name}${bracketed(`${head}(`, declared, ')', 0)}: n.Guard<${type}> {
${indented(unused.join('') + body)}
}

${assertion(name, type, `is${name}${typeArguments}(${args.join(', ')})`, head, declared)}`;
  }

  const blocks = [...shared.map(topLevel), ...[...locals].map(([one, own]) => generic(one, own))];
  if (!blocks.length) return `${HEADER}\nexport {};\n`;
  const imports = [
    "import * as n from 'narrowly';",
    ...(isPrecompiled ? ["import { precompiled } from 'narrowly/compile';"] : []),
    ...names.importLines(specifierOf),
  ];
  const helpers = [...context.helpers].sort().map((helper) => HELPERS[helper]);
  return `${[[HEADER, '/* eslint-disable */', ...imports].join('\n'), BUILD, ...helpers, ...blocks].join('\n\n')}\n`;
}
