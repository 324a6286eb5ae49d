import { inPascalCase, type Definition, type Expression } from '../../model.js';
import type { Names } from '../names.js';
import type { HelperName } from './helpers.js';
import { functionOf, isConstant, type Body, type Term } from './terms.js';

/** What writing a check needs to know of the file around it. */
export interface Context {
  readonly names: Names;
  /** Whether the output is so large that the compiler has to be spared. */
  readonly isLarge: boolean;
  /** What to call a part that has no name of its own: its key, or the type around it. */
  readonly hint: string;
  /** The shapes that a union chooses among. */
  readonly alternatives: ReadonlySet<Expression>;
  /** The call of a helper, which the output then defines. */
  readonly call: (helper: HelperName, ...args: string[]) => string;
  /** The name of a constant with this source, which is declared once, ahead of its user. */
  readonly declare: (stem: string, source: string) => string;
  /** The name of a set of these values, made once. */
  readonly setOf: (values: readonly string[]) => string;
  /** The name of a definition's function, and whether using it here closes a cycle. */
  readonly refer: (definition: Definition) => { name: string; isCycle: boolean };
  readonly leadsToCycle: (guard: Expression) => boolean;
  /** The name of the check for a type parameter. */
  readonly parameter: (name: string) => string;
}

export const hinted = (context: Context, hint: string): Context => ({
  ...context,
  hint: inPascalCase(hint) || 'Part',
});

/** Declares a function with this body, and gives its call on `v`. */
export const calling = (stem: string, body: Body, v: string, context: Context): Term =>
  isConstant(body) ? body : `${context.declare(stem, functionOf(body))}(${v})`;
