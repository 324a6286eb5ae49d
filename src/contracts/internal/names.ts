/** The name of a class, from itself or from an instance. A plain object has none. */
export function ownerName(self: unknown): string {
  const name: unknown = typeof self === 'function' ? self.name : self?.constructor?.name;
  return typeof name === 'string' && name !== 'Object' ? name : '';
}

export const memberName = (self: unknown, key: PropertyKey): string =>
  [ownerName(self), String(key)].filter(Boolean).join('.');
