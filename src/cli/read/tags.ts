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

export interface Tag {
  readonly name: string;
  /** The rest of its line, up to the next tag. */
  readonly text: string;
  readonly node: ts.Node;
}

/**
 * The inside of the doc comment before a node. It is read from the text, since the compiler skips
 * a comment on the line of a `{`, and cuts a pattern at an `@`.
 */
export function commentOf(node: ts.Node): string {
  if (node.pos < 0) return '';
  const trivia = node.getSourceFile().text.slice(node.pos, node.getStart());
  const comment = trivia
    .match(/\/\/.*|\/\*[^]*?\*\//g)
    ?.filter((text) => text.startsWith('/**'))
    .pop();
  return comment?.slice(3, -2) ?? '';
}

export function tagsOf(node: ts.Node): Tag[] {
  const tags = commentOf(node).matchAll(/(?<=^|\s|^\s*\*)@(\w+)(.*?)(?=\s@[a-z]+(?:\s|$)|$)/gim);
  return [...tags].map(([, name, text]) => ({ name: name!, text: text!.trim(), node }));
}

export const hasTag = (node: ts.Node, name: string): boolean =>
  tagsOf(node).some((tag) => tag.name === name);

export const constraintsOf = (node: ts.Node): Tag[] =>
  tagsOf(node).filter(
    ({ name, text }) =>
      // A bare `@format` is Prettier's pragma.
      (CONSTRAINT_NAMES as readonly string[]).includes(name) && (name !== 'format' || text),
  );
