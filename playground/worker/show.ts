const WIDTH = 60;
const MOST_LEVELS = 12;
const MOST_ITEMS = 100;
const MOST_VALUES = 5000;

function keyText(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

function enclosed(open: string, parts: readonly string[], close: string): string {
  if (!parts.length) return open + close;
  const oneLine = parts.join(', ');
  const space = close === '}' ? ' ' : '';
  if (oneLine.length <= WIDTH && !oneLine.includes('\n'))
    return open + space + oneLine + space + close;
  return `${open}\n  ${parts.join(',\n').replaceAll('\n', '\n  ')},\n${close}`;
}

/** A value as a person would write it, with the dates, bigints and classes that JSON would hide. */
export function show(root: unknown): string {
  const ancestors = new Set<object>();
  let valuesLeft = MOST_VALUES;

  function listed<T>(items: readonly T[], textOf: (item: T) => string): string[] {
    const parts = items.slice(0, MOST_ITEMS).map(textOf);
    return items.length > MOST_ITEMS ? [...parts, `… ${items.length - MOST_ITEMS} more`] : parts;
  }

  function objectText(value: object): string {
    if (value instanceof Date) return `Date(${value.toJSON() ?? 'invalid'})`;
    if (value instanceof URL) return `URL(${value.href})`;
    if (value instanceof RegExp || value instanceof Error) return String(value);
    if (Array.isArray(value)) return enclosed('[', listed(value, text), ']');
    if (value instanceof Set) return enclosed('Set {', listed([...value], text), '}');
    if (value instanceof Map) {
      const pairs = listed([...value], ([key, item]) => `${text(key)} => ${text(item)}`);
      return enclosed('Map {', pairs, '}');
    }
    const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
    const fields = listed(Object.entries(value), ([key, item]) => `${keyText(key)}: ${text(item)}`);
    return enclosed(name && name !== 'Object' ? `${name} {` : '{', fields, '}');
  }

  function text(value: unknown): string {
    valuesLeft--;
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return value.name ? `[function ${value.name}]` : '[function]';
    if (typeof value !== 'object' || value === null)
      return Object.is(value, -0) ? '-0' : String(value);
    if (ancestors.has(value)) return '[circular]';
    if (ancestors.size >= MOST_LEVELS || valuesLeft < 0) return '…';
    ancestors.add(value);
    try {
      return objectText(value);
    } catch {
      // A getter or a proxy threw, which is no fault of the statement that is being shown.
      return '[unreadable]';
    } finally {
      ancestors.delete(value);
    }
  }

  return text(root);
}
