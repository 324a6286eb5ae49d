/** A type, as the members of a union. */
export type Members = readonly string[];

export const joined = (members: Members): string => [...new Set(members)].join(' | ') || 'never';

/** The type in a form that `&`, `[]` and `?` can follow. */
export function operand(members: Members): string {
  const text = joined(members);
  const isLoose = new Set(members).size > 1 || text.startsWith('readonly ') || text.includes(' & ');
  return isLoose ? `(${text})` : text;
}

export function literalType(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol') return 'symbol';
  return typeof value === 'number' && !Number.isFinite(value) ? 'number' : String(value);
}

/** What follows `?`, which says `undefined` by itself. */
export const whenPresent = (members: Members): Members =>
  members.length > 1 ? members.filter((member) => member !== 'undefined') : members;

export const withoutNullish = (members: Members): Members =>
  members
    .filter((member) => member !== 'null' && member !== 'undefined')
    .map((member) => (member === 'unknown' ? '{}' : member));

export function intersectionOf(parts: readonly Members[]): Members {
  const operands = [...new Set(parts.map(operand))];
  return operands.length > 1 ? [operands.join(' & ')] : (parts[0] ?? ['unknown']);
}

/** A record whose keys may each be missing. */
export function recordType(keys: Members, item: string): string {
  const isLiteral = (key: string): boolean => key.startsWith('"') || Number.isFinite(Number(key));
  if (keys.every(isLiteral)) return `Partial<Record<${joined(keys)}, ${item}>>`;
  return `Record<${joined(keys) === 'number' ? 'number' : 'string'}, ${item}>`;
}
