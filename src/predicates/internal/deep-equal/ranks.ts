import { isObject } from '../../object/is-object.js';
import { contentsOf, type Contents } from './contents.js';

/** The rank of an object that is being walked. Like all that lead to a cycle, it is negative. */
const OPEN = -1;

/**
 * Makes a function that numbers values so that equal ones get the same rank. Two sets that are
 * sorted by it can be compared in order, where trying each pair of members would be quadratic.
 */
export function ranking(): (value: unknown) => number {
  const atoms = new Map<unknown, number>();
  const outlines = new Map<unknown, number>();
  const objects = new Map<object, number>();

  function numberIn(table: Map<unknown, number>, key: unknown): number {
    if (!table.has(key)) table.set(key, atoms.size + outlines.size + 1);
    return table.get(key)!;
  }

  const known = (value: unknown): number =>
    isObject(value) ? objects.get(value)! : numberIn(atoms, value);

  function rankOf({ kind, items, members }: Contents): number {
    // Parts that lead to a cycle all count alike, so it is no matter where the walk entered it.
    const finite = (part: unknown): number => Math.max(known(part), 0);
    const ordered = Array.from(items, finite);
    const unordered = members.map(finite).sort();
    const rank = numberIn(outlines, [numberIn(atoms, kind), ordered, unordered].join(';'));
    return ordered.includes(0) || unordered.includes(0) ? -rank : rank;
  }

  return (value) => {
    // An object is here twice: to be opened, and with its contents, to be ranked after its parts.
    const stack: [object, Contents?][] = [];
    const visit = (part: unknown): void => {
      if (isObject(part) && !objects.has(part)) stack.push([part]);
    };
    visit(value);
    for (let next; (next = stack.pop());) {
      const [object, opened] = next;
      if (opened) objects.set(object, rankOf(opened));
      else if (!objects.has(object)) {
        const { kind, items, members } = contentsOf(object);
        // A getter may give another object each time, so the items are read once.
        const read = Array.from(items);
        objects.set(object, OPEN);
        stack.push([object, { kind, items: read, members }]);
        read.forEach(visit);
        members.forEach(visit);
      }
    }
    return known(value);
  };
}
