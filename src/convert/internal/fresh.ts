/** A function stands for the value that it makes, so that two results need not share an object. */
export const fresh = (value: unknown): unknown =>
  typeof value === 'function' ? (value as () => unknown)() : value;
