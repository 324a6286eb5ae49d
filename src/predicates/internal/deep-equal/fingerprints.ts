// Sorts values into groups of deeply equal ones, where comparing each pair would be quadratic.
// Objects start in one group if they hold the same primitives. A group is then split wherever its
// objects hold objects of different groups, until none does. That needs no order, so cycles are no
// special case. It is Hopcroft's way of refining a partition, and takes n log n time.
import { innerMap } from '../../../core/internal/inner-map.js';
import { isObject } from '../../object/is-object.js';
import { contentsOf } from './contents.js';
import { numbering } from './numbering.js';

/** An object, as far as grouping needs it. */
interface Vertex {
  group: number;
  /** The objects that hold it, each with its index among their items. */
  readonly holders: [holder: Vertex, slot: number][];
}

/** The objects of each group, by its number. */
type Groups = Set<Vertex>[];

/** The slot of all the members of a set or a map, which have no order. */
const ANYWHERE = -1;

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function addGroup(groups: Groups, vertices: readonly Vertex[]): void {
  for (const vertex of vertices) vertex.group = groups.length;
  groups.push(new Set(vertices));
}

/**
 * Takes parts out of a group, and gives the objects that got a new one. The largest part keeps the
 * old number, so that an object moves only to a group of at most half the size.
 */
function split(groups: Groups, group: number, parts: Vertex[][]): Vertex[] {
  const rest = groups[group]!;
  for (const part of parts) for (const vertex of part) rest.delete(vertex);
  const largest = parts.reduce((most, part) => (part.length > most.length ? part : most));
  if (largest.length > rest.size) {
    groups[group] = new Set(largest);
    parts[parts.indexOf(largest)] = [...rest];
  }
  for (const part of parts) addGroup(groups, part);
  return parts.flat();
}

/** Splits the groups whose objects differ in which of the moved ones they hold, and where. */
function splitHolders(groups: Groups, moved: readonly Vertex[]): Vertex[] {
  const changes = new Map<Vertex, string[]>();
  for (const { group, holders } of moved) {
    for (const [holder, slot] of holders)
      if (groups[holder.group]!.size > 1) addTo(changes, holder, `${slot}:${group}`);
  }
  const numberOf = numbering();
  const partsOfGroups = new Map<number, Map<number, Vertex[]>>();
  for (const [holder, list] of changes)
    addTo(innerMap(partsOfGroups, holder.group), numberOf(list.sort().join()), holder);
  return [...partsOfGroups].flatMap(([group, parts]) => split(groups, group, [...parts.values()]));
}

/** A text for each value, which is the same for two of them just if they are deeply equal. */
export function fingerprintsOf(values: readonly unknown[]): string[] {
  const numberOf = numbering();
  const vertices = new Map<object, Vertex>();

  function vertexOf(object: object): Vertex {
    let vertex = vertices.get(object);
    if (!vertex) vertices.set(object, (vertex = { group: 0, holders: [] }));
    return vertex;
  }

  /** For a primitive or a function. What is short is spelled out, which is faster than a look-up. */
  function atomText(atom: unknown): string {
    if (typeof atom === 'number') return String(atom);
    if (typeof atom === 'string' && atom.length < 40) return `${atom.length}'${atom}`;
    return typeof atom === 'bigint' ? `${atom.toString(16)}n` : `#${numberOf(atom)}`;
  }

  /** All that an object holds, with a blank for each object, which is noted as held by it. */
  function outlineOf(object: object, holder: Vertex): string {
    const partText = (part: unknown, slot: number): string => {
      if (!isObject(part)) return atomText(part);
      vertexOf(part).holders.push([holder, slot]);
      return '_';
    };
    const { kind, items, members } = contentsOf(object);
    const ordered = Array.from(items, partText);
    const unordered = members.map((member) => partText(member, ANYWHERE)).sort();
    return `${numberOf(kind)};${ordered.join()};${unordered.join()}`;
  }

  const roots = Array.from(values, (value) =>
    isObject(value) ? vertexOf(value) : atomText(value),
  );
  const alike = new Map<number, Vertex[]>();
  // The loop goes on to the objects that each outline adds.
  for (const [object, vertex] of vertices)
    addTo(alike, numberOf(outlineOf(object, vertex)), vertex);

  const groups: Groups = [];
  for (const part of alike.values()) addGroup(groups, part);
  for (let moved = [...vertices.values()]; moved.length;) moved = splitHolders(groups, moved);
  return roots.map((root) => (typeof root === 'string' ? root : `@${root.group}`));
}
