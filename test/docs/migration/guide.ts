// Builds schemas by running the very text of the rows in docs/migration.md.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as root from 'narrowly';
import * as converters from 'narrowly/convert';

const GUIDE = readFileSync('docs/migration.md', 'utf8');

export const sectionOf = (heading) =>
  GUIDE.split(/\n(?=## |### zod 3)/).find((text) => text.replace(/^#+ /, '').startsWith(heading));

export const spansOf = (cell) => Array.from(cell.matchAll(/`([^`]+)`/g), ([, code]) => code);

/** The cells of each row of the tables in a section. */
export const rowsOf = (section) =>
  section.match(/^\|.*/gm).map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

/** What the first row with `code` on its left gives in each other column. */
export function counterpartsOf(code, section) {
  const rows = rowsOf(section).map((cells) => cells.map(spansOf));
  const row = rows.find(([left]) => left.includes(code));
  if (!row) throw Error(`The guide has no row for ${code}`);
  const [left, ...columns] = row;
  return columns.map((spans) => spans[spans.length === left.length ? left.indexOf(code) : 0]);
}

export function run(code, scope) {
  const all = { ...root, ...converters, ...scope };
  const used = Object.keys(all).filter((name) => code.includes(name));
  return new Function(...used, `return ${code}`)(...used.map((name) => all[name]));
}

/** The result of a converter, without its issues. */
export function resultOf(value, converter) {
  const result = converters.tryConvert(value, converter);
  return result.ok ? result : { ok: false };
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Every place in a value, as a path. */
const placesIn = (value) => [
  [],
  ...(root.isPlainObject(value) || Array.isArray(value)
    ? Object.keys(value).flatMap((key) => placesIn(value[key]).map((path) => [key, ...path]))
    : []),
];

function edited(value, [key, ...path], edit) {
  if (key === undefined) return edit(value);
  const copy = Array.isArray(value) ? [...value] : { ...value };
  copy[key] = edited(value[key], path, edit);
  if (copy[key] === undefined && !Array.isArray(copy)) delete copy[key];
  return copy;
}

/** A good value with up to three edits: a part replaced, left out, or given an undeclared key. */
export function near(good, replacements) {
  const edit = fc.oneof(
    fc.constantFrom(...replacements).map((other) => () => other),
    fc.constant(() => undefined),
    fc.constant((part) => (root.isPlainObject(part) ? { ...part, undeclared: 1 } : part)),
  );
  return fc.array(fc.tuple(fc.nat(), edit), { maxLength: 3 }).map((edits) =>
    edits.reduce((value, [index, change]) => {
      const places = placesIn(value);
      return edited(value, places[index % places.length], change);
    }, good),
  );
}
