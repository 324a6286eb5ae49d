import type { Primitive } from '../../core/value-types.js';

const WIDTH = 100;

/** How a piece of a JSON string is written between single quotes, where that differs. */
const REQUOTED: Readonly<Record<string, string>> = {
  '\\"': '"',
  "'": "\\'",
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

export const quoted = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (found) => REQUOTED[found] ?? found)}'`;

export const valueText = (value: Primitive | RegExp): string =>
  typeof value === 'string'
    ? quoted(value)
    : typeof value === 'bigint'
      ? `${value}n`
      : String(value);

export const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** Some room is left for what stands before it on its line. */
export const fitsLine = (text: string, depth: number): boolean =>
  text.length + 2 * depth <= WIDTH - 20 && !text.includes('\n');

/** Items between brackets: on one line if they fit at this depth, else on one each. */
export function bracketed(
  open: string,
  items: readonly string[],
  close: string,
  depth: number,
): string {
  const gap = open === '{' && items.length ? ' ' : '';
  const line = open + gap + items.join(', ') + gap + close;
  if (fitsLine(line, depth)) return line;
  return `${open}\n${indented(items.map((item) => `${item},`).join('\n'))}\n${close}`;
}
