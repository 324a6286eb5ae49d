export type Fields = Record<PropertyKey, unknown>;

export const hasOwn = (value: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(value, key);

/** Like `in`, but what the root of the prototype chain lends to every object does not count. */
export const hasField = (value: object, key: PropertyKey): unknown =>
  key in value &&
  (!(key in Object.prototype) ||
    Object.prototype.hasOwnProperty.call(value, key) ||
    ((value = Object.getPrototypeOf(value) as object) &&
      Object.getPrototypeOf(value) &&
      hasField(value, key)));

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
