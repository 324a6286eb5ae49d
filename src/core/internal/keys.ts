export type Fields = Record<PropertyKey, unknown>;

export const hasOwn = (value: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(value, key);

/**
 * The one rule for whether a declared key is present: the value has it, or gives something for it
 * as a proxy may. What the root of the prototype chain lends to every object does not count.
 *
 * So a fast path may take a key as present if it is an own one, or if it reads as anything but
 * `undefined` and `Object.prototype` lacks it. Every other case has to ask here.
 */
export const hasField = (value: object, key: PropertyKey): unknown =>
  Object.prototype.hasOwnProperty.call(value, key) ||
  (key in Object.prototype
    ? (value = Object.getPrototypeOf(value) as object) &&
      Object.getPrototypeOf(value) &&
      hasField(value, key)
    : key in value || (value as Fields)[key] !== undefined);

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
