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
