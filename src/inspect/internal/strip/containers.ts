import type { Fields } from '../../../core/internal/keys.js';
import {
  bareNodeOf,
  type Check,
  type EntriesNode,
  type KeyNode,
  type ObjectNode,
  type TupleNode,
  type UnaryNode,
} from '../../../core/internal/node.js';

/** A node that says what lies inside an object. */
export type Container = ObjectNode | KeyNode | TupleNode | EntriesNode | UnaryNode;

/** The containers that describe an object which passed all of the guards. */
export function containersOf(value: object, guards: readonly Check[]): Container[] {
  const found: Container[] = [];
  // A set grows while it is read, and takes a recursive guard only once.
  const todo = new Set(guards);
  for (const guard of todo) {
    const node = bareNodeOf(guard);
    if (node.kind === 'union') {
      const tagged = node.tag !== undefined && node.byTag.get((value as Fields)[node.tag]);
      const members = [...(tagged || []), ...node.others];
      for (const member of members) if (members.length === 1 || member(value)) todo.add(member);
    } else if (node.kind === 'intersection') for (const part of node.guards) todo.add(part);
    else if (node.kind === 'lazy') todo.add(node.resolve());
    else if (/^(object|key|array|tuple|record|map|set)$/.test(node.kind))
      found.push(node as Container);
    else if (node.kind !== 'not' && 'guard' in node) todo.add(node.guard);
  }
  return found;
}

/** The guards that the containers have for one key or index. */
export const guardsAt = (containers: readonly Container[], key: PropertyKey): Check[] =>
  containers.flatMap((node) => {
    if (node.kind === 'key')
      return node.key === (typeof key === 'number' ? String(key) : key) ? node.guard : [];
    if (node.kind === 'object')
      return node.guards[node.keys.indexOf(key as string)] ?? node.rest ?? [];
    if (node.kind === 'record') return node.guard;
    if (typeof key !== 'number') return [];
    return node.kind === 'tuple' ? (node.guards[key] ?? node.rest ?? []) : node.guard;
  });
