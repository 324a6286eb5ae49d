// What an output declares about an exported guard: its type, its comment and its assertion.
import type { Exported } from '../model.js';
import { bracketed } from './text.js';

const OPTIONS = 'options?: n.ParseOptions | string';

/** What the signatures of a generic have beyond those of a plain guard. */
export interface Generic {
  /** As in `<T extends string>`. */
  readonly head: string;
  /** The name of the guard for each type parameter. */
  readonly args: readonly string[];
  /** Those guards as parameters, with their defaults. */
  readonly declared: readonly string[];
}

export const guardType = ({ isRefinement }: Exported, type: string): string =>
  `n.${isRefinement ? 'Refinement' : 'Guard'}<${type}>`;

/** Says where a guard is looser than its type, in the place that an editor shows. */
export function gapsComment({ gaps }: Exported): string {
  if (!gaps.length) return '';
  return `/** Does not check: ${gaps.join(', ').replace(/\*\//g, '*\\/')}. */\n`;
}

/** `check` is the statement that throws. */
export function assertion(one: Exported, type: string, check: string, generic?: Generic): string {
  const parameters = ['value: unknown', ...(generic?.declared ?? []), OPTIONS];
  const list = bracketed(`${generic?.head ?? ''}(`, parameters, ')', 0);
  return `export function assertIs${one.name}${list}: asserts value is ${type} {
  ${check}
}`;
}

/** The signatures of a generic, up to its body. It gives a `Refinement` if it is handed one. */
export function genericSignatures(one: Exported, type: string, generic: Generic): string {
  const { head, args, declared } = generic;
  const signature = (parameters: readonly string[], result: string): string =>
    `export function is${one.name}${bracketed(`${head}(`, parameters, ')', 0)}: ${result}`;
  const own = signature(declared, guardType(one, type));
  if (one.isRefinement || !args.length) return gapsComment(one) + own;

  const withRefinementAt = (at: number): string[] =>
    one.parameters.map(({ name, fallback }, index) => {
      const arg = args[index]!;
      if (index === at) return `${arg}: n.Guard<${name}> & { readonly '~refines': true }`;
      if (!fallback) return `${arg}: n.Guard<${name}>`;
      const mayEnd = index > at && one.parameters.slice(index).every((later) => later.fallback);
      return mayEnd ? `${arg}?: n.Guard<${name}>` : `${arg}: n.Guard<${name}> | undefined`;
    });
  const overloads = [
    ...args.map((_, at) => signature(withRefinementAt(at), `n.Refinement<${type}>`)),
    signature(withRefinementAt(-1), guardType(one, type)),
  ];
  return [...overloads.map((overload) => `${gapsComment(one)}${overload};`), own].join('\n');
}
