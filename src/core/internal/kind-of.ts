/** The kind of a value, for messages. It comes from a closed set, so it cannot leak content. */
export function kindOf(value: unknown): string {
  try {
    return value === null
      ? 'null'
      : value !== value
        ? 'NaN'
        : Array.isArray(value)
          ? 'array'
          : typeof value;
  } catch {
    // Only a revoked proxy gets here.
    return typeof value;
  }
}
