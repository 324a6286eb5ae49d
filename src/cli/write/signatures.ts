// What an output declares about an exported guard: its type and its comment.
import type { Exported } from '../model.js';
import type { Scope } from './scope.js';
import { bracketed } from './text.js';

/** How an output writes `Guard<T>` and `Refinement<T>`. */
export type Spelling = (kind: 'Guard' | 'Refinement', type: string) => string;

/** What the signatures of a generic have beyond those of a plain guard. */
interface Generic {
  /** As in `<T extends string>`. */
  readonly head: string;
  /** As in `<T>`. */
  readonly typeArguments: string;
  /** The type that it checks, with those arguments. */
  readonly type: string;
  /** The name of the guard for each type parameter. */
  readonly args: readonly string[];
}

export const guardType = (spell: Spelling, { isRefinement }: Exported, type: string): string =>
  spell(isRefinement ? 'Refinement' : 'Guard', type);

/** Says where a guard is looser than its type, in the place that an editor shows. */
export function gapsComment({ gaps }: Exported): string {
  if (!gaps.length) return '';
  return `/** Does not check: ${gaps.join(', ').replace(/\*\//g, '*\\/')}. */\n`;
}

const angled = (items: string[]): string => (items.length ? `<${items.join(', ')}>` : '');

export function genericOf(one: Exported, { names, argumentOf, typeOf }: Scope): Generic {
  const declarations = one.parameters.map(({ declaration }) =>
    declaration
      .map((piece) => (typeof piece === 'string' ? piece : names.of(piece, 'type')))
      .join(''),
  );
  const typeArguments = angled(one.parameters.map(({ name }) => name));
  return {
    head: angled(declarations),
    typeArguments,
    type: typeOf(one) + typeArguments,
    args: one.parameters.map(({ name }) => argumentOf(name)),
  };
}

/**
 * The signatures of a generic, up to its body. It gives a `Refinement` if it is handed one.
 * `declared` has its parameters as the body gets them, with their defaults.
 */
export function genericSignatures(
  spell: Spelling,
  one: Exported,
  { head, type, args }: Generic,
  declared: readonly string[],
): string {
  const signature = (parameters: readonly string[], result: string): string =>
    `export function is${one.name}${bracketed(`${head}(`, parameters, ')', 0)}: ${result}`;
  const result = guardType(spell, one, type);
  const own = signature(declared, result);
  if (one.isRefinement || !args.length) return gapsComment(one) + own;

  const withRefinementAt = (at: number): string[] =>
    one.parameters.map(({ name, fallback }, index) => {
      const [arg, guard] = [args[index]!, spell('Guard', name)];
      if (index === at) return `${arg}: ${guard} & { readonly '~refines': true }`;
      if (!fallback) return `${arg}: ${guard}`;
      const mayEnd = index > at && one.parameters.slice(index).every((later) => later.fallback);
      return mayEnd ? `${arg}?: ${guard}` : `${arg}: ${guard} | undefined`;
    });
  const overloads = [
    ...args.map((_, at) => signature(withRefinementAt(at), spell('Refinement', type))),
    signature(withRefinementAt(-1), result),
  ];
  return [...overloads.map((overload) => `${gapsComment(one)}${overload};`), own].join('\n');
}
