import { tagOf, type Tagged } from './tag.js';

/** A global that may be missing. It is read at each use, so loading order does not matter. */
export const globalNamed = <T = (new () => object) & { prototype: object }>(
  name: string,
): T | undefined => (globalThis as Record<string, unknown>)[name] as T | undefined;

/** Whether a class of that name, from any realm, is on the value's prototype chain. */
export function descendsFrom(value: object, name: string): boolean {
  for (let link = Reflect.getPrototypeOf(value); link; link = Reflect.getPrototypeOf(link)) {
    if (link.constructor?.name === name) return true;
  }
  return false;
}

/** Another realm's subclass can hide the built-in's tag behind its own. */
const isForeignSubclass = (value: object, name: string): boolean =>
  Symbol.toStringTag in value && !(value instanceof Object) && descendsFrom(value, name);

/**
 * Recognises a built-in that `instanceof` missed. `probe` throws unless the value is real; a throw
 * is slow, so it runs only on values that look right.
 */
export function hasBrand(value: Tagged, name: string, probe: (value: never) => unknown): boolean {
  // The language tags some built-ins by itself, and the rest through this symbol.
  const tag = value[Symbol.toStringTag];
  const looksRight =
    tag === undefined
      ? tagOf(value).slice(8, -1) === name
      : tag === name || isForeignSubclass(value, name);
  if (!looksRight) return false;
  try {
    probe(value as never);
    return true;
  } catch {
    return false;
  }
}
