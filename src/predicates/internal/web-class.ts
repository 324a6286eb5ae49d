import { globalNamed, hasBrand } from './built-in.js';

/**
 * Whether a value from any realm is an instance of a global class that may be missing. `probe` uses
 * a member of this realm's prototype on the value, which throws unless the value is real.
 */
export function isWebInstance<Prototype>(
  value: unknown,
  name: string,
  probe: (prototype: Prototype, value: object) => unknown,
): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const type = globalNamed<(new () => unknown) & { prototype: Prototype }>(name);
  if (typeof type !== 'function') return false;
  return value instanceof type || hasBrand(value, name, () => probe(type.prototype, value));
}
