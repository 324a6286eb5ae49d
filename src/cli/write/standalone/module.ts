import { referencesOf, type Definition, type Exported, type Expression } from '../../model.js';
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
import { bodyOf } from './check.js';
import type { Context } from './context.js';
import { alternativesIn } from './facts.js';
import { DECLARED, GLOBALS, GUARD_TYPES, helperTexts, type HelperName } from './helpers.js';
import { callOf, functionOf, textOf } from './terms.js';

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

/** The text of an output whose guards are plain functions. */
export function standaloneText(
  guards: readonly Exported[],
  specifierOf: (file: string) => string,
): string {
  const layout = layOut(guards);
  const exported = new Map(guards.map((one) => [one.definition, one]));
  const names = new Names([...GLOBALS, 'part', 'key', 'at']);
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
  /** The name of each part that is in scope, by its source. */
  let parts = new Map<string, string>();
  /** The declarations of the parts that the next definition needs. */
  const pending: string[] = [];
  const context: Context = {
    names,
    isLarge: layout.isLarge,
    hint: 'Default',
    alternatives: alternativesIn([
      ...layout.shared,
      ...exported.keys(),
      ...[...layout.locals.values()].flat(),
    ]),
    call(helper, ...args) {
      helpers.add(helper);
      return callOf(helper, ...args);
    },
    declare(stem, source) {
      // A loop is tuned to the values that it has met, so only those of one name are shared.
      const key = source.includes('  for (') ? `${stem} ${source}` : source;
      if (!parts.has(key)) {
        parts.set(key, names.fresh(stem));
        pending.push(`${keyword} ${parts.get(key)} = ${source};`);
      }
      return parts.get(key)!;
    },
    setOf: (values) => sets.nameOf(bracketed('[', values, ']', 0)),
    refer(definition) {
      metCycle ||= written.get(definition) ?? true;
      return { name: constantOf(definition), isCycle: !written.has(definition) };
    },
    leadsToCycle: (guard) => referencesOf(guard).some((one) => written.get(one) ?? true),
    parameter(name) {
      usedParameters.add(name);
      return checks.nameOf(name);
    },
  };

  /** A way in from outside starts the walk that the checks of recursive types below it share. */
  function functionFor(definition: Definition, isEntry: boolean): string {
    const hint = constantOf(definition).replace(/^is|_\d+$/g, '');
    const body = bodyOf(definition.body, { ...context, hint });
    written.set(definition, metCycle);
    if (!isEntry || !metCycle) return functionOf(body);
    const start = context.call('startWalk', 'v', constantOf(definition));
    if (Array.isArray(body)) return functionOf([`if (!walk) return ${start};`, ...body]);
    return functionOf(`!walk ? ${start} :\n${textOf(body)}`);
  }

  function topLevel(definition: Definition): string[] {
    const one = exported.get(definition);
    metCycle = false;
    const head = `${keyword} ${constantOf(definition)} =`;
    const text = functionFor(definition, !!one);
    const own = one
      ? `${gapsComment(one)}export ${head} (${text}) as ${guardType(spell, one, typeOf(one))};`
      : `${head} ${text};`;
    return [...pending.splice(0), own];
  }

  const fallbackOf = (fallback: Expression, type: string): string =>
    ` = (${functionOf(bodyOf(fallback, context))}) as ${type}`;

  function generic(one: Exported, locals: readonly Definition[]): string[] {
    const { parameters, definition } = one;
    const signature = genericOf(one, scope);
    metCycle = false;
    usedParameters.clear();
    const declared = parameters.map(({ name, fallback }) => {
      const type = spell('Guard', name);
      return `${argumentOf(name)}: ${type}${fallback ? fallbackOf(fallback, type) : ''}`;
    });
    const forDefaults = pending.splice(0);
    const outerParts = parts;
    parts = new Map(outerParts);
    const own = locals.includes(definition) ? locals : [...locals, definition];
    for (const local of own) written.delete(local);
    const lines = own.flatMap((local) => {
      const text = functionFor(local, local === definition);
      return [...pending.splice(0), `const ${constantOf(local)} = ${text};`];
    });
    parts = outerParts;
    const openings = parameters.map(({ name }) =>
      // A parameter that only a function's signature mentions is not checked, and must not look unused.
      usedParameters.has(name)
        ? `const ${checks.nameOf(name)} = ${context.call('checkOf', argumentOf(name), quoted(`is${one.name}`))};`
        : `void ${argumentOf(name)};`,
    );
    const result = `return ${constantOf(definition)} as ${guardType(spell, one, signature.type)};`;
    const body = indented([...openings, ...lines, result].join('\n'));
    return [...forDefaults, `${genericSignatures(spell, one, signature, declared)} {\n${body}\n}`];
  }

  const blocks = [
    ...layout.shared.flatMap(topLevel),
    ...[...layout.locals].flatMap(([one, locals]) => generic(one, locals)),
  ];
  return fileText(names.importLines(specifierOf), [
    ...types.texts().sort(),
    ...helperTexts(helpers),
    ...sets.texts(),
    ...blocks,
  ]);
}
