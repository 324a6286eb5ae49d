/**
 * The iterator of a map or a set, or `undefined` for an object that only inherits from one (a bare
 * proxy, `Object.create(Map.prototype)`), on which the built-in method throws.
 */
export function membersOf<T>(collection: Iterable<T>): Iterable<T> | undefined {
  const iterate = collection[Symbol.iterator];
  try {
    return iterate.call(collection) as IterableIterator<T>;
  } catch (error) {
    if (iterate === Map.prototype.entries || iterate === Set.prototype.values) return undefined;
    throw error;
  }
}

/** The time of a real `Date` from any realm, else `NaN`. */
export function timeOf(date: unknown): number {
  try {
    return Date.prototype.getTime.call(date);
  } catch {
    return NaN;
  }
}
