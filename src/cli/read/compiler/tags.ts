import type { ts } from 'ts-morph';

export const CONSTRAINT_NAMES = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'integer',
  'minLength',
  'maxLength',
  'pattern',
  'format',
  'minItems',
  'maxItems',
  'uniqueItems',
  'minProperties',
  'maxProperties',
] as const;

/** The tags that decide what is checked. */
export const TAG_NAMES: readonly string[] = [...CONSTRAINT_NAMES, 'guard', 'unchecked'];

export interface Tag {
  readonly name: string;
  /** The rest of its line, up to the next tag. */
  readonly text: string;
  readonly node: ts.Node;
}

/** An empty line parts a doc comment from those below it, as it does a file's heading. */
const EMPTY_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;

/**
 * The inside of the doc comments that stand together before a node. They are read from the text,
 * since the compiler skips a comment on the line of a `{`, and cuts a pattern at an `@`.
 */
export function commentOf(node: ts.Node): string {
  if (node.pos < 0) return '';
  const trivia = node.getSourceFile().text.slice(node.pos, node.getStart());
  let insides: string[] = [];
  let isParted = false;
  for (const [piece] of trivia.matchAll(/\/\/.*|\/\*[^]*?\*\/|\s+/g)) {
    if (piece.startsWith('/**')) {
      if (isParted) insides = [];
      insides.push(piece.slice(3, -2));
      isParted = false;
    } else if (!piece.startsWith('/') && EMPTY_LINE.test(piece)) isParted = true;
  }
  return insides.join('\n');
}

const TAG = /(?<=^|\s|^\s*\*)@(\w+)(.*?)(?=\s@[a-z]+(?:\s|$)|$)/gim;

/** A member is asked about again for each type that inherits it. */
const known = new WeakMap<ts.Node, readonly Tag[]>();

export function tagsOf(node: ts.Node): readonly Tag[] {
  if (!known.has(node)) {
    const found = [...commentOf(node).matchAll(TAG)];
    known.set(
      node,
      found.map(([, name, text]) => ({ name: name!, text: text!.trim(), node })),
    );
  }
  return known.get(node)!;
}

export const hasTag = (node: ts.Node, name: string): boolean =>
  tagsOf(node).some((tag) => tag.name === name);

const BOUNDS: ReadonlyMap<string, string> = new Map([
  ['exclusiveMinimum', 'minimum'],
  ['exclusiveMaximum', 'maximum'],
]);

/** OpenAPI 3.0 writes `@minimum 0 @exclusiveMinimum true` for `@exclusiveMinimum 0`. */
function withBound(tag: Tag, all: readonly Tag[]): Tag | [] {
  if (!BOUNDS.has(tag.name)) return tag;
  if (tag.text === 'false') return [];
  const bound = tag.text === 'true' && all.find(({ name }) => name === BOUNDS.get(tag.name));
  return bound ? { ...tag, text: bound.text } : tag;
}

export const constraintsOf = (node: ts.Node): Tag[] =>
  tagsOf(node)
    .filter(
      ({ name, text }) =>
        // A bare `@format` is Prettier's pragma.
        (CONSTRAINT_NAMES as readonly string[]).includes(name) && (name !== 'format' || text),
    )
    .flatMap((tag, _, all) => withBound(tag, all));
