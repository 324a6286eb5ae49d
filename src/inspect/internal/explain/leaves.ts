import type { FinderNode } from '../../../composers/internal/finder-node.js';
import type { Node } from '../../../core/internal/node.js';
import { oneOfText, refusal, type Fault, type Place } from './fault.js';
import { withNotes } from './notes.js';

/** A check that explaining does not look into. */
type Leaf = Extract<Node, { kind: 'literal' | 'not' | 'type' | 'instance' | 'rule' | 'opaque' }>;

function nameOf(node: Exclude<Leaf, { kind: 'literal' }>): unknown {
  switch (node.kind) {
    case 'not':
      return 'anything else';
    case 'type':
      return node.label ?? node.name;
    case 'instance':
      return node.type.name;
    default:
      return node.label;
  }
}

/** The fault of a value that a leaf has refused. */
export function explainLeaf(node: Leaf, value: unknown, at: Place): Fault[] {
  if (node.kind === 'literal')
    return refusal(oneOfText(node.values), value, at, 'wrong_value', node.values);
  const name = nameOf(node);
  // A function's name can be anything, and a kind from a newer copy may have no label.
  const [fault] = refusal((typeof name === 'string' && name) || 'valid value', value, at) as [
    Fault,
  ];
  if (node.kind !== 'rule') {
    const found = (node as Partial<FinderNode>).find?.(value) ?? [{}];
    return found.map((notes) => withNotes(fault, notes, value, at));
  }
  const key = node.locate?.(value);
  return [withNotes({ ...fault, rule: node }, { path: key === undefined ? [] : [key] }, value, at)];
}
