export type Tagged = object & { readonly [Symbol.toStringTag]?: unknown };

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

/** The tag that a value's prototype gives it. A tag on the value itself proves nothing. */
export function inheritedTag(value: object): unknown {
  const prototype: Tagged | null = Reflect.getPrototypeOf(value);
  return prototype?.[Symbol.toStringTag];
}

/** Whether a value has the named methods. */
export const hasMethod = (value: unknown, key: PropertyKey): boolean =>
  typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[key] === 'function';

/** For iterators, which the language offers no real check for: the inherited tag and `next`. */
export const isTaggedIterator = (value: unknown, tag: string): boolean =>
  typeof value === 'object' &&
  value !== null &&
  hasMethod(value, 'next') &&
  inheritedTag(value) === tag;
