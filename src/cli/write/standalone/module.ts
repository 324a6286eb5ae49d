import type { Definition, Exported, Expression } from '../../model.js';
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
import { bracketed, indented, quoted } from '../text.js';
import { checkOf } from './check.js';
import type { Context } from './context.js';
import { alternativesIn } from './facts.js';
import { DECLARED, GLOBALS, GUARD_TYPES, helperTexts, type HelperName } from './helpers.js';
import { arrow, callOf, isConstant, textOf, type Term } from './terms.js';

/** Declares each of a kind of name once, when it is first asked for. */
function declarations<K>(
  names: Names,
  stemOf: (key: K) => string,
  declare: (name: string, key: K) => string,
): { nameOf: (key: K) => string; texts: () => string[] } {
  const given = new Map<K, string>();
  return {
    nameOf: (key) => given.get(key) ?? given.set(key, names.fresh(stemOf(key))).get(key)!,
    texts: () => [...given].map(([key, name]) => declare(name, key)),
  };
}

const functionOf = (body: Term): string =>
  arrow(`(${isConstant(body) ? '_' : 'v'}: any): boolean`, body);

/** The text of an output whose guards are plain functions. */
export function standaloneText(
  guards: readonly Exported[],
  specifierOf: (file: string) => string,
): string {
  const layout = layOut(guards);
  const exported = new Map(guards.map((one) => [one.definition, one]));
  const names = new Names([...GLOBALS, 'part']);
  for (const name of DECLARED) names.reserve(name);
  const scope = scopeOf(guards, layout, names);
  const { constantOf, argumentOf, typeOf, keyword } = scope;

  const helpers = new Set<HelperName>();
  const types = declarations<keyof typeof GUARD_TYPES>(names, String, (name, kind) =>
    GUARD_TYPES[kind](name),
  );
  const sets = declarations<string>(
    names,
    () => 'values',
    (name, list) => `${keyword} ${name} = /* @__PURE__ */ new Set<unknown>(${list});`,
  );
  const checks = declarations<string>(names, (parameter) => `check${parameter}`, String);
  const spell: Spelling = (kind, type) => `${types.nameOf(kind)}<${type}>`;

  /** Each definition above this place, and whether it leads to a cycle. */
  const written = new Map<Definition, boolean>();
  const usedParameters = new Set<string>();
  let metCycle = false;
  const context: Context = {
    names,
    alternatives: alternativesIn([
      ...layout.shared,
      ...exported.keys(),
      ...[...layout.locals.values()].flat(),
    ]),
    call(helper, ...args) {
      helpers.add(helper);
      return callOf(helper, ...args);
    },
    setOf: (values) => sets.nameOf(bracketed('[', values, ']', 0)),
    refer(definition) {
      metCycle ||= written.get(definition) ?? true;
      return { name: constantOf(definition), isCycle: !written.has(definition) };
    },
    parameter(name) {
      usedParameters.add(name);
      return checks.nameOf(name);
    },
  };

  /** A way in from outside starts the walk that the checks of recursive types below it share. */
  function functionFor(definition: Definition, isEntry: boolean): string {
    const body = checkOf(definition.body, 'v', context);
    written.set(definition, metCycle);
    if (!isEntry || !metCycle) return functionOf(body);
    const start = context.call('startWalk', 'v', constantOf(definition));
    return `(v: any): boolean =>\n${indented(`!walk ? ${start} :\n${textOf(body)}`)}`;
  }

  function topLevel(definition: Definition): string {
    const one = exported.get(definition);
    metCycle = false;
    const head = `${keyword} ${constantOf(definition)} =`;
    const text = functionFor(definition, !!one);
    return one
      ? `${gapsComment(one)}export ${head} (${text}) as ${guardType(spell, one, typeOf(one))};`
      : `${head} ${text};`;
  }

  const fallbackOf = (fallback: Expression, type: string): string =>
    ` = (${functionOf(checkOf(fallback, 'v', context))}) as ${type}`;

  function generic(one: Exported, locals: readonly Definition[]): string {
    const { parameters, definition } = one;
    const signature = genericOf(one, scope);
    metCycle = false;
    usedParameters.clear();
    const declared = parameters.map(({ name, fallback }) => {
      const type = spell('Guard', name);
      return `${argumentOf(name)}: ${type}${fallback ? fallbackOf(fallback, type) : ''}`;
    });
    const own = locals.includes(definition) ? locals : [...locals, definition];
    for (const local of own) written.delete(local);
    const lines = own.map(
      (local) => `const ${constantOf(local)} = ${functionFor(local, local === definition)};`,
    );
    const openings = parameters.map(({ name }) =>
      // A parameter that only a function's signature mentions is not checked, and must not look unused.
      usedParameters.has(name)
        ? `const ${checks.nameOf(name)} = ${context.call('checkOf', argumentOf(name), quoted(`is${one.name}`))};`
        : `void ${argumentOf(name)};`,
    );
    const result = `return ${constantOf(definition)} as ${guardType(spell, one, signature.type)};`;
    return `${genericSignatures(spell, one, signature, declared)} {
${indented([...openings, ...lines, result].join('\n'))}
}`;
  }

  const blocks = [
    ...layout.shared.map(topLevel),
    ...[...layout.locals].map(([one, locals]) => generic(one, locals)),
  ];
  return fileText(names.importLines(specifierOf), [
    ...types.texts().sort(),
    ...helperTexts(helpers),
    ...sets.texts(),
    ...blocks,
  ]);
}
