import type { Tagged } from './tag.js';

/**
 * Whether one of a value's classes has that tag. It is all that the web classes of another realm,
 * of undici and of jsdom have in common with the global ones. A tag on the value proves nothing.
 */
export function inheritsTag(value: object, tag: string): boolean {
  let link = Reflect.getPrototypeOf(value);
  while (link && link !== Object.prototype) {
    if (Reflect.get(link, Symbol.toStringTag, value) === tag) return true;
    link = Reflect.getPrototypeOf(link);
  }
  return false;
}

// The fast paths for refusing. To read a key is several times faster than `in`, or than that walk.

/** Only what has a tag is asked for a method, since a proxy may throw for a name that it lacks. */
export const mayHoldFields = (value: Tagged & { readonly getAll?: unknown }): boolean =>
  !ArrayBuffer.isView(value) &&
  value[Symbol.toStringTag] !== undefined &&
  typeof value.getAll === 'function';

/** A test's stand-in may have no `slice`, and a subclass may have a tag of its own. */
export function mayBeBlob(value: Tagged & { readonly slice?: unknown }): boolean {
  if (ArrayBuffer.isView(value)) return false;
  const tag = value[Symbol.toStringTag];
  return (
    tag !== undefined && (tag === 'Blob' || tag === 'File' || typeof value.slice === 'function')
  );
}
