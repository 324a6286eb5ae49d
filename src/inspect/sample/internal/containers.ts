import { setField } from '../../../core/internal/keys.js';
import {
  nodeOf,
  type Check,
  type EntriesNode,
  type KeyNode,
  type Node,
  type ObjectNode,
  type TupleNode,
  type UnaryNode,
} from '../../../core/internal/node.js';
import type { PredicateName } from '../../../core/internal/predicate-name.js';
import { isString } from '../../../predicates/primitive/is-string.js';
import { numericKeyOf } from '../../internal/numeric-key.js';
import type { Demands } from './stock.js';

/** A node that says what lies inside a value. */
type Container =
  ObjectNode | KeyNode | TupleNode | EntriesNode | Extract<UnaryNode, { kind: 'array' }>;

type Sort = 'array' | 'object' | 'map' | 'set';

/** Makes up to `count` distinct values that pass the guards, for the place under `key`. */
export type MakeAt = (key: PropertyKey, guards: readonly Check[], count?: number) => unknown[];

const SORTS: Readonly<Partial<Record<Node['kind'], Sort>>> = {
  array: 'array',
  tuple: 'array',
  object: 'object',
  key: 'object',
  record: 'object',
  map: 'map',
  set: 'set',
};

/** The predicates whose values can be filled to meet a rule, with the least size that each takes. */
const FILLABLE: Readonly<Partial<Record<PredicateName, readonly [Sort, number]>>> = {
  array: ['array', 0],
  'non-empty array': ['array', 1],
  object: ['object', 0],
  'object or function': ['object', 0],
  'plain object': ['object', 0],
  record: ['object', 0],
  'non-empty object': ['object', 1],
  Map: ['map', 0],
  'non-empty Map': ['map', 1],
  Set: ['set', 0],
  'non-empty Set': ['set', 1],
};

export const isContainer = (node: Node): node is Container => !!SORTS[node.kind];

/** Whether what `containersFor` makes for this node alone is sure to pass it. */
export function isProvedByParts({ kind }: Container, { isUnique, size }: Demands): boolean {
  if (kind === 'tuple') return !isUnique && !size;
  return kind === 'object' || kind === 'array' || kind === 'set';
}

/** The guard that a container has for a key that it does not list. */
function unlistedGuard(node: Container, key: PropertyKey): Check | undefined {
  switch (node.kind) {
    case 'object':
      return node.rest;
    case 'key':
      return undefined;
    case 'record':
      return node.guard;
    case 'tuple':
      return typeof key === 'number' ? (node.guards[key] ?? node.rest) : undefined;
    case 'array':
    case 'map':
    case 'set':
      return typeof key === 'number' ? node.guard : undefined;
  }
}

/** Finds the guards that the containers have for a key or an index. */
function guardFinder(containers: readonly Container[]): (key: PropertyKey) => Check[] {
  const listed = new Map<PropertyKey, Map<Container, Check>>();
  const list = (node: Container, key: PropertyKey, guard: Check): void =>
    void listed.set(key, (listed.get(key) ?? new Map<Container, Check>()).set(node, guard));
  for (const node of containers) {
    if (node.kind === 'key') list(node, node.key, node.guard);
    if (node.kind === 'object') node.keys.forEach((key, at) => list(node, key, node.guards[at]!));
  }
  const open = containers.filter((node) => node.kind !== 'object' || node.rest);
  return (key) => {
    const fields = listed.get(typeof key === 'number' ? String(key) : key);
    const unlisted = open.filter((node) => !fields?.has(node));
    return [
      ...(fields?.values() ?? []),
      ...unlisted.flatMap((node) => unlistedGuard(node, key) ?? []),
    ];
  };
}

function declaredKeys(
  containers: readonly Container[],
): Record<'required' | 'optional', PropertyKey[]> {
  const required: PropertyKey[] = [];
  const optional: PropertyKey[] = [];
  for (const node of containers) {
    if (node.kind === 'key') required.push(node.key);
    if (node.kind !== 'object') continue;
    node.keys.forEach((key, index) =>
      (nodeOf(node.guards[index]!).optional ? optional : required).push(key),
    );
  }
  return { required, optional };
}

/** Up to `count` of the smallest containers that the nodes may take, unlike where they can be. */
export function containersFor(
  nodes: readonly Node[],
  demands: Demands,
  count: number,
  makeAt: MakeAt,
): object[] {
  const containers = nodes.filter(isContainer);
  const fillable = nodes.flatMap((node) => {
    const row = node.kind === 'type' && FILLABLE[node.name];
    return row ? [row] : [];
  });
  const sort = containers[0] ? SORTS[containers[0].kind] : fillable[0]?.[0];
  if (!sort) return [];
  const size = Math.max(
    demands.size,
    ...fillable.map(([, least]) => least),
    ...containers.map((node) => (node.kind === 'tuple' ? node.required : 0)),
  );
  const guardsAt = guardFinder(containers);
  const keyGuards = containers.flatMap((node) =>
    node.kind === 'record' || node.kind === 'map' ? (node.key ?? []) : [],
  );

  const times = <T>(make: () => T): T[] => Array.from({ length: count }, make);
  const entryOf = (key: unknown): [unknown, unknown] => [key, makeAt(0, guardsAt(0))[0]];
  if (sort === 'set') return times(() => new Set(makeAt(0, guardsAt(0), size)));
  if (sort === 'map') return times(() => new Map(makeAt(0, keyGuards, size).map(entryOf)));
  if (sort === 'array' && demands.isUnique) return times(() => makeAt(0, guardsAt(0), size));

  const { required, optional } = declaredKeys(containers);
  const keys = new Set([...(sort === 'array' ? Array(size).keys() : []), ...required]);
  if (keys.size < size) {
    const texts = makeAt(0, [isString, ...keyGuards], size);
    const numeric = keyGuards.flatMap((key) => numericKeyOf(key) ?? []);
    const numbers = numeric.length ? makeAt(0, numeric, size) : [];
    for (const key of [...optional, ...[...numbers, ...texts].map(String)])
      if (keys.size < size) keys.add(key);
  }
  const values = times(() => (sort === 'array' ? [] : {}));
  // How many unlike values the keys so far can make.
  let period = 1;
  for (const key of keys) {
    const made = makeAt(key, guardsAt(key), count);
    if (!made.length) return [];
    values.forEach((value, index) => {
      // A key with too few values shifts them each time that the earlier keys start to repeat.
      const turn = made.length < count ? (index % period) + Math.floor(index / period) : index;
      setField(value, key, made[turn % made.length]);
    });
    period *= made.length;
  }
  return values;
}
