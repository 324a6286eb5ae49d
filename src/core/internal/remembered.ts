/** What `make` gives for a key, which is worked out only once. */
export function remembered<K extends object, V>(known: WeakMap<K, V>, key: K, make: () => V): V {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}
