/** The map that an outer map holds for a key. It is made on first use. */
export function innerMap<K, I, V>(outer: Map<K, Map<I, V>>, key: K): Map<I, V> {
  let inner = outer.get(key);
  if (!inner) outer.set(key, (inner = new Map<I, V>()));
  return inner;
}
