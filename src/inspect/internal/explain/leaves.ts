import type { Node } from '../../../core/internal/node.js';
import { oneOfText, refusal, type Fault, type Place } from './fault.js';
import { withNotes } from './notes.js';

/** A check that explaining does not look into. */
type Leaf = Extract<Node, { kind: 'literal' | 'not' | 'type' | 'instance' | 'rule' | 'opaque' }>;

/** A function's name can be anything, and a kind from a newer copy may have no label. */
const wordingOf = (name: unknown): string => (typeof name === 'string' && name) || 'valid value';

/** The fault of a value that a leaf has refused. */
export function explainLeaf(node: Leaf, value: unknown, at: Place): Fault[] {
  switch (node.kind) {
    case 'literal':
      return refusal(oneOfText(node.values), value, at, 'wrong_value');
    case 'not':
      return refusal('anything else', value, at);
    case 'type':
      return refusal(node.label ?? node.name, value, at);
    case 'instance':
      return refusal(wordingOf(node.type.name), value, at);
    case 'rule': {
      const key = node.locate?.(value);
      return refusal(node.label, value, at).map((fault) =>
        withNotes({ ...fault, rule: node }, key === undefined ? {} : { path: [key] }, value, at),
      );
    }
    default:
      return refusal(wordingOf(node.label), value, at);
  }
}
