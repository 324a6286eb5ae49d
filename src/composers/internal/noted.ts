import { isConverter, type NotedNode } from '../../core/internal/converter-node.js';
import { maskOf } from '../../core/internal/mask.js';
import { nodeOf, type NoteNode, type Notes } from '../../core/internal/node.js';
import type { MessageFunction } from '../../core/issue.js';
import { withParts } from '../../core/internal/parts.js';
import { needTest } from './need-test.js';

export interface WordedNotes extends Notes {
  /** A message that is a function. It has its own key, as another copy of the package may take any `message` for text. */
  readonly word?: MessageFunction;
}

interface OwnNoteNode extends NoteNode {
  readonly isPlain?: boolean;
}

/** Whether the note was put on a function with no node, which `pipe` takes for a rule. */
export const isOnPlainFunction = (node: OwnNoteNode): boolean => !!node.isPlain;

/** A new guard or converter with the same answers, which carries notes for the readers of nodes. */
export function noted<G>(
  where: string,
  inner: unknown,
  notes?: WordedNotes & Pick<OwnNoteNode, 'isPlain'>,
): G {
  if (isConverter(inner))
    return { ...inner, '~node': { kind: 'noted', inner, ...notes } satisfies NotedNode } as G;
  const guard = needTest(inner, where, 'a guard');
  const mask = maskOf(guard);
  const { optional, ignores } = nodeOf(guard);
  const isPlain = guard !== inner;
  const node: OwnNoteNode = { kind: 'note', guard, mask, optional, ignores, isPlain, ...notes };
  return withParts((value) => guard(value), node, [guard]);
}
