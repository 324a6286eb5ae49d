import { hasOwn } from '../../core/internal/keys.js';

// A guard may come from a newer copy of the package, with a name or a kind that this one lacks.

/** The row of a table, or `undefined` for a newer name. */
export const rowOf = <Name extends string, Row>(
  table: Readonly<Record<Name, Row>>,
  name: Name,
): Row | undefined => (hasOwn(table, name) ? table[name] : undefined);

/** The answer for a newer kind. It compiles only where a `switch` has covered every known one. */
export const forNewerKind = <T>(_node: never, answer: T): T => answer;
