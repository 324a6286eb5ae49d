import { need, needGuard } from '../../core/internal/misuse.js';
import { bareNodeOf, type Check, type ObjectNode } from '../../core/internal/node.js';
import { objectGuard } from './object-guard.js';

export type Field = [key: string | symbol, guard: Check];

/** The node of the object guard that another is derived from. */
export function objectNodeOf(guard: unknown, where: string): ObjectNode {
  const node = bareNodeOf(needGuard(guard, where));
  need(node.kind === 'object', where, `a guard made by objectOf, got one of kind ${node.kind}`);
  return node;
}

export const fieldsOf = ({ keys, guards }: ObjectNode): Field[] =>
  keys.map((key, index) => [key, guards[index]!]);

export const guardOfFields = <G>(fields: readonly Field[], rest: Check | undefined): G =>
  objectGuard('objectOf', Object.fromEntries(fields), rest);

/** The guard with only the listed keys, or with all but them. */
export function selectFields<G>(
  guard: unknown,
  keys: readonly PropertyKey[],
  keep: boolean,
  where: string,
): G {
  const node = objectNodeOf(guard, where);
  need(Array.isArray(keys), where, 'an array of keys');
  const listed = keys.map((key: PropertyKey) => (typeof key === 'number' ? String(key) : key));
  for (const key of listed) {
    need(node.keys.includes(key), where, `keys of the guard, and ${String(key)} is not one`);
  }
  return guardOfFields(
    fieldsOf(node).filter(([key]) => listed.includes(key) === keep),
    node.rest,
  );
}
