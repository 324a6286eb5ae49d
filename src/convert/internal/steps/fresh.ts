import { setField, type Fields } from '../../../core/internal/keys.js';

/** Plain data is copied at every level. A class may have state that no copy could reach. */
function copyOf(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  const begin = <T>(copy: T): T => {
    copies.set(value, copy);
    return copy;
  };
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (value instanceof Date && prototype === Date.prototype) return begin(new Date(+value));
  if (value instanceof Map && prototype === Map.prototype) {
    const map = begin(new Map());
    for (const [key, item] of value) map.set(key, copyOf(item, copies));
    return map;
  }
  if (value instanceof Set && prototype === Set.prototype) {
    const set = begin(new Set());
    for (const item of value) set.add(copyOf(item, copies));
    return set;
  }

  // The test for a plain object or array holds across realms.
  const isArray = Array.isArray(value) && Array.isArray(prototype);
  if (!isArray && prototype && Object.getPrototypeOf(prototype)) return value;
  const copy = begin(isArray ? Array<unknown>(value.length) : (Object.create(prototype) as object));
  let isConstant = Object.isFrozen(value);
  for (const key of Reflect.ownKeys(value)) {
    const field = Object.getOwnPropertyDescriptor(value, key)!;
    if (isArray && key === 'length') continue;
    if (field.enumerable && 'value' in field) {
      setField(copy, key, copyOf(field.value, copies));
      isConstant &&= Object.is((copy as Fields)[key], field.value);
    } else Object.defineProperty(copy, key, field);
  }
  return isConstant ? begin(value) : copy;
}

/** A default or a fallback that no other result shares. A function stands for what it makes. */
export function fresh(value: unknown): unknown {
  if (typeof value === 'function') return (value as () => unknown)();
  return typeof value === 'object' ? copyOf(value, new Map()) : value;
}
