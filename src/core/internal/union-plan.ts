import { innerMap } from './inner-map.js';
import { bareNodeOf, nodeOf, type Check, type UnionPlan } from './node.js';
import type { PredicateName } from './predicate-name.js';

type Tags = Map<string | symbol, readonly unknown[]>;
type Table = Map<unknown, Check[]>;

/** The predicates that accept one value. */
const ONLY_VALUES: Partial<Record<PredicateName, readonly unknown[]>> = {
  true: [true],
  false: [false],
  null: [null],
};

/** The members in order, each once. It needs no stack, since `reduce` nests unions as deep as they are many. */
function flatMembersOf(guards: readonly Check[]): Check[] {
  const members: Check[] = [];
  const met = new Set<Check>();
  const todo = [...guards].reverse();
  for (let guard; (guard = todo.pop()); met.add(guard)) {
    const node = nodeOf(guard);
    if (met.has(guard)) continue;
    if (node.kind !== 'union') members.push(guard);
    else for (let index = node.guards.length; index--;) todo.push(node.guards[index]!);
  }
  return members;
}

function mayBeLiterals(guard: Check): boolean {
  const { kind } = bareNodeOf(guard);
  return kind === 'literal' || kind === 'type' || kind === 'union';
}

/** Every value that a guard accepts, where they can be listed. */
function literalsOf(guard: Check): readonly unknown[] | undefined {
  const node = bareNodeOf(guard);
  switch (node.kind) {
    case 'literal':
      return node.values;
    case 'type':
      return ONLY_VALUES[node.name];
    case 'union':
      // Planning a union of objects would plan each union inside them, on a stack as deep.
      // The first test only spares a wide one the flattening.
      if (!node.guards.every(mayBeLiterals) || !flatMembersOf(node.guards).every(mayBeLiterals))
        return undefined;
      return node.tag === undefined && !node.others.length ? node.literals : undefined;
    default:
      return undefined;
  }
}

/** The required keys of a guard that hold a literal. */
function tagsOf(guard: Check, tags: Tags = new Map()): Tags {
  const node = bareNodeOf(guard);
  if (node.kind === 'refine') tagsOf(node.guard, tags);
  if (node.kind === 'intersection') for (const part of node.guards) tagsOf(part, tags);
  if (node.kind === 'object') {
    node.guards.forEach((field, index) => {
      const values = !nodeOf(field).optional && literalsOf(field);
      if (values) tags.set(node.keys[index]!, values);
    });
  }
  return tags;
}

export function planUnion(guards: readonly Check[]): Required<UnionPlan> {
  const members = flatMembersOf(guards);
  const tables = new Map<string | symbol, Table>();
  for (const member of members) {
    for (const [key, values] of tagsOf(member)) {
      const table = innerMap(tables, key);
      for (const value of new Set(values)) {
        const list = table.get(value) ?? [];
        list.push(member);
        table.set(value, list);
      }
    }
  }

  // The best tag leaves the fewest members to try in the worst case.
  let tag: string | symbol | undefined;
  let byTag: Table = new Map();
  let mostSkipped = 0;
  for (const [key, table] of tables) {
    const lists = [...table.values()];
    const longest = lists.reduce((most, list) => Math.max(most, list.length), 0);
    const skipped = new Set(lists.flat()).size - longest;
    if (skipped > mostSkipped) [tag, byTag, mostSkipped] = [key, table, skipped];
  }

  const tagged = new Set([...byTag.values()].flat());
  return {
    members,
    literals: [...new Set(members.flatMap((member) => literalsOf(member) ?? []))],
    tag,
    byTag,
    others: members.filter((member) => !tagged.has(member) && !literalsOf(member)),
  };
}
