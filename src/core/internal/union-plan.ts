import { innerMap } from './inner-map.js';
import { maskOf } from './mask.js';
import { bareNodeOf, nodeOf, type Check, type UnionPlan } from './node.js';
import type { PredicateName } from './predicate-name.js';

type Values = readonly unknown[];
type Tags = Map<string | symbol, Values>;
type Table = Map<unknown, Check[]>;

/** The predicates that accept one value. */
const ONLY_VALUES: Partial<Record<PredicateName, Values>> = {
  true: [true],
  false: [false],
  null: [null],
};

/** The members in order, each once. It needs no stack, since `reduce` nests unions as deep as they are many. */
function flatMembersOf(guards: readonly Check[]): Check[] {
  const met = new Set<Check>();
  const todo = [...guards].reverse();
  for (let guard; (guard = todo.pop()); met.add(guard)) {
    const node = nodeOf(guard);
    if (node.kind === 'union' && !met.has(guard))
      for (const member of [...node.guards].reverse()) todo.push(member);
  }
  return [...met].filter((guard) => nodeOf(guard).kind !== 'union');
}

/** Every value that a guard accepts, where they can be listed. */
function literalsOf(guard: Check): Values | false | undefined {
  const node = bareNodeOf(guard);
  if (node.kind === 'literal') return node.values;
  if (node.kind === 'type') return ONLY_VALUES[node.name];
  return node.kind === 'union' && node.isList && node.literals;
}

/** Whether `literalsOf` can list them. This plans no union. */
export function hasOnlyLiterals(guard: Check): unknown {
  const node = bareNodeOf(guard);
  return node.kind === 'union' ? node.isList : literalsOf(guard);
}

/** The required keys of a guard that hold a literal. */
function tagsOf(guard: Check, tags: Tags): Tags {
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
    for (const [key, values] of tagsOf(member, new Map())) {
      const table = innerMap(tables, key);
      for (const value of new Set(values)) {
        if (table.has(value)) table.get(value)!.push(member);
        else table.set(value, [member]);
      }
    }
  }

  // The best tag leaves the fewest members to try in the worst case.
  let tag: string | symbol | undefined;
  let byTag: Table = new Map();
  let tagged = new Set<Check>();
  let mostSkipped = 0;
  for (const [key, table] of tables) {
    const all = new Set([...table.values()].flat());
    let skipped = all.size;
    for (const list of table.values()) skipped = Math.min(skipped, all.size - list.length);
    if (skipped > mostSkipped) [tag, byTag, tagged, mostSkipped] = [key, table, all, skipped];
  }

  return {
    members,
    literals: [...new Set(members.flatMap((member) => literalsOf(member) || []))],
    tag,
    byTag,
    // A container passes what a mask lists without a call, so no user's function may come before it.
    others: members
      .filter((member) => !tagged.has(member) && !literalsOf(member))
      .sort((a, b) => maskOf(b) - maskOf(a)),
  };
}
