/** Whether a field or a variable was left empty, or holds only white space. */
export const isBlank = (value: unknown): boolean =>
  value === undefined || (typeof value === 'string' && !value.trim());
