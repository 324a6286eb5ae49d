/** The real kind of a typed array from any realm. This getter ignores tags and never throws. */
export const typedArrayName = (value: unknown): string | undefined =>
  ArrayBuffer.isView(value)
    ? Reflect.get(Int8Array.prototype, Symbol.toStringTag, value)
    : undefined;
