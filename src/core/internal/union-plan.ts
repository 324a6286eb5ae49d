import { bareNodeOf, nodeOf, type Check, type UnionPlan } from './node.js';

type Tags = Map<string | symbol, readonly unknown[]>;

function membersOfUnion(guard: Check): readonly Check[] {
  const node = nodeOf(guard);
  return node.kind === 'union' ? node.guards.flatMap(membersOfUnion) : [guard];
}

/** Every value that a guard accepts, where they can be listed. */
function literalsOf(guard: Check): readonly unknown[] | undefined {
  const node = bareNodeOf(guard);
  if (node.kind === 'literal') return node.values;
  if (node.kind === 'type' && /^(true|false|null)$/.test(node.name))
    return [JSON.parse(node.name) as unknown];
  if (node.kind !== 'union') return undefined;
  const lists = node.guards.map(literalsOf);
  return lists.includes(undefined) ? undefined : lists.flat();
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

export function planUnion(guards: readonly Check[]): UnionPlan {
  const members = guards.flatMap(membersOfUnion);
  const tables = new Map<string | symbol, Map<unknown, Check[]>>();
  for (const member of members) {
    for (const [key, values] of tagsOf(member)) {
      const table = tables.get(key) ?? new Map<unknown, Check[]>();
      tables.set(key, table);
      for (const value of new Set(values)) table.set(value, [...(table.get(value) ?? []), member]);
    }
  }

  // The best tag leaves the fewest members to try in the worst case.
  let tag: string | symbol | undefined;
  let byTag = new Map<unknown, Check[]>();
  let mostSkipped = 0;
  for (const [key, table] of tables) {
    const lists = [...table.values()];
    const longest = lists.reduce((most, list) => Math.max(most, list.length), 0);
    const skipped = new Set(lists.flat()).size - longest;
    if (skipped > mostSkipped) [tag, byTag, mostSkipped] = [key, table, skipped];
  }

  const tagged = new Set([...byTag.values()].flat());
  return {
    literals: members.flatMap((member) => literalsOf(member) ?? []),
    tag,
    byTag,
    others: members.filter((member) => !tagged.has(member) && !literalsOf(member)),
  };
}
