import { need } from '../../core/internal/misuse.js';

const isKey = (key: unknown): boolean =>
  typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';

/** A copy of a path that a user gave. */
export function needPath(keys: unknown, where: string): PropertyKey[] {
  const path = Array.isArray(keys) && Array.from<PropertyKey>(keys);
  need(path && path.every(isKey), where, "an array of keys, such as ['lines', 0]");
  return path;
}
