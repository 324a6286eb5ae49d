/**
 * An object that passes everything on to `target`, with what is read from it changed by `read`.
 * The target is always the receiver, so its private fields work. A blank stands behind the proxy,
 * since a proxy may not answer differently from a frozen object behind it.
 */
export const viewOf = <T extends object>(
  target: T,
  read: (key: string | symbol, value: unknown) => unknown,
): T =>
  new Proxy((Array.isArray(target) ? [] : {}) as T, {
    get: (_, key) => read(key, Reflect.get(target, key)),
    set: (_, key, value) => Reflect.set(target, key, value),
    has: (_, key) => key in target,
    ownKeys: () => Reflect.ownKeys(target),
    getPrototypeOf: () => Reflect.getPrototypeOf(target),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(target, key, descriptor),
    deleteProperty: (_, key) => Reflect.deleteProperty(target, key),
    preventExtensions: () => false,
    getOwnPropertyDescriptor(blank, key) {
      const own = Reflect.getOwnPropertyDescriptor(target, key);
      // An array's blank has a `length` of its own, which cannot be configured.
      if (Reflect.getOwnPropertyDescriptor(blank, key)) return { ...own, writable: true };
      return (
        own && {
          ...own,
          ...('value' in own && { value: read(key, own.value) }),
          configurable: true,
        }
      );
    },
  });
