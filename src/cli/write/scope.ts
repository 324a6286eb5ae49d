import { inPascalCase, type Definition, type Exported } from '../model.js';
import { HEADER } from '../outputs.js';
import type { Layout } from './layout.js';
import type { Names } from './names.js';

/** What the guards of one output are called in it. */
export interface Scope {
  readonly names: Names;
  readonly constantOf: (definition: Definition) => string;
  /** The name of the guard that a generic takes for a type parameter. */
  readonly argumentOf: (parameter: string) => string;
  /** Without type arguments. */
  readonly typeOf: (one: Exported) => string;
  /** What declares a constant at the top level. */
  readonly keyword: 'const' | 'var';
}

export function scopeOf(guards: readonly Exported[], layout: Layout, names: Names): Scope {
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

  function constantOf(definition: Definition): string {
    if (!constants.has(definition)) {
      const name = inPascalCase(definition.name ?? definition.hint ?? '') || 'Part';
      constants.set(definition, names.fresh(`is${name}`));
    }
    return constants.get(definition)!;
  }
  // A type's own name has the first claim, before any key that is spelt the same.
  for (const definition of layout.shared) if (definition.name) constantOf(definition);

  return {
    names,
    constantOf,
    argumentOf: (parameter) => argumentNames.get(parameter)!,
    typeOf: (one) => types.get(one)!,
    // For each use of a `const`, the compiler walks back through the whole file.
    keyword: layout.isLarge ? 'var' : 'const',
  };
}

/** The text of an output that has guards. */
export const fileText = (imports: readonly string[], sections: readonly string[]): string =>
  `${[[HEADER, '/* eslint-disable */', ...imports].join('\n'), ...sections].join('\n\n')}\n`;
