export type Fields = Record<PropertyKey, unknown>;

export const hasOwn = (value: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(value, key);

/** Like `in`, but what the root of the prototype chain lends to every object does not count. */
export function hasField(value: object, key: PropertyKey): boolean {
  if (!(key in Object.prototype)) return key in value;
  let holder: object | null = value;
  while (holder && !hasOwn(holder, key)) holder = Object.getPrototypeOf(holder) as object | null;
  return holder === value || !!(holder && Object.getPrototypeOf(holder));
}

/** Defines a key as data, where an assignment to `__proto__` would change the prototype. */
export function setField(target: object, key: PropertyKey, value: unknown): void {
  if (key in target) {
    Object.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else (target as Fields)[key] = value;
}
