import type { Definition, Expression } from '../../model.js';
import type { Names } from '../names.js';
import type { HelperName } from './helpers.js';

/** What writing a check needs to know of the file around it. */
export interface Context {
  readonly names: Names;
  /** The shapes that a union chooses among. */
  readonly alternatives: ReadonlySet<Expression>;
  /** The call of a helper, which the output then defines. */
  readonly call: (helper: HelperName, ...args: string[]) => string;
  /** The name of a set of these values, made once. */
  readonly setOf: (values: readonly string[]) => string;
  /** The name of a definition's function, and whether using it here closes a cycle. */
  readonly refer: (definition: Definition) => { name: string; isCycle: boolean };
  /** The name of the check for a type parameter. */
  readonly parameter: (name: string) => string;
}
