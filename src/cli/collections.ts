/** The items under each key, in the order in which they came. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return groups;
}

/** The roots and all that they lead to, the nearest first. */
export function reachedFrom<T>(roots: Iterable<T>, next: (one: T) => Iterable<T>): Set<T> {
  const reached = new Set(roots);
  for (const one of reached) for (const other of next(one)) reached.add(other);
  return reached;
}

/** Turns a graph round: gives the items that lead straight to an item. */
export function usersAmong<T>(all: readonly T[], next: (one: T) => Iterable<T>): (one: T) => T[] {
  const users = new Map(all.map((one): [T, T[]] => [one, []]));
  for (const one of all) for (const used of next(one)) users.get(used)!.push(one);
  return (one) => users.get(one)!;
}
