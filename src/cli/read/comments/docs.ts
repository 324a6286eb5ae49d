// Doc comments as `described` notes, for `--docs`.
import { ts } from 'ts-morph';
import { call, list, value, type Expression } from '../../model.js';
import { isInLibrary } from '../compiler/declarations.js';
import { TAG_NAMES, commentOf } from '../compiler/tags.js';
import { intersectedIn, isNullish, membersOf } from '../compiler/types.js';
import type { Reader } from '../reader.js';

const KNOWN = [...TAG_NAMES, 'deprecated', 'example', 'title'];

/** Any tag begins a line, but in the middle of one an `@` may be prose. */
const TAG_START = new RegExp(`^[ \\t]*(?=@\\w)|\\s(?=@(?:${KNOWN.join('|')})\\b)`, 'm');

/** The parts of a doc comment, as pairs of a tag and its text. The first text is a `description`. */
function sectionsOf(comment: string): [tag: string, text: string][] {
  const text = comment
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/^[ \t]*\* ?/gm, '')
    .replace(
      /\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g,
      (_, to: string, label: string) => label.trim() || to,
    );
  return text.split(TAG_START).map((section) => {
    const [, tag = 'description', rest = ''] = /^(?:@(\w+))?([^]*)$/.exec(section.trim())!;
    return [tag, rest.trim()];
  });
}

function dataOf(data: unknown): Expression {
  if (Array.isArray(data)) return list(data.map(dataOf));
  if (typeof data !== 'object' || data === null) return value(data as string);
  const entries = Object.entries(data).filter(([, item]) => item !== undefined);
  return {
    kind: 'shape',
    keys: entries.map(([key]) => value(key)),
    args: entries.map(([, item]) => dataOf(item)),
  };
}

/** An example is JSON, or for a string its bare text. Any other is code, which no schema can hold. */
function exampleOf(text: string, type: ts.Type): unknown[] {
  const isText = membersOf(type).every(
    (one) =>
      isNullish(one) || intersectedIn(one).some(({ flags }) => flags & ts.TypeFlags.StringLike),
  );
  const bare = text.replace(/^(`+)(?:\w*\n)?([^]*?)\s*\1$/, '$2');
  try {
    const data: unknown = JSON.parse(bare);
    if (!isText || typeof data === 'string' || data === null) return [data];
  } catch {
    // It may still be bare text.
  }
  return isText && /^.+$/.test(bare) ? [bare.replace(/^'(.*)'$/, '$1')] : [];
}

/** A guard with the notes of the first of these declarations that has any. */
export function documented(
  { program, hasDocs }: Reader,
  guard: Expression,
  type: ts.Type,
  declarations: readonly ts.Node[],
): Expression {
  if (!hasDocs) return guard;
  for (const node of declarations) {
    if (isInLibrary(program, node)) continue;
    const sections = sectionsOf(commentOf(node));
    const textsOf = (name: string): string[] =>
      sections.flatMap(([tag, text]) => (tag === name && text ? text : []));
    const description = textsOf('description').join('\n\n') || undefined;
    const examples = textsOf('example').flatMap((text) => exampleOf(text, type));
    const others = {
      title: textsOf('title')[0],
      examples: examples.length ? examples : undefined,
      deprecated: sections.some(([tag]) => tag === 'deprecated') || undefined,
    };
    const notes = Object.values(others).some(Boolean) ? { description, ...others } : description;
    if (notes) return call('described', guard, dataOf(notes));
  }
  return guard;
}
