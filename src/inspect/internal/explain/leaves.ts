import type { FinderNode } from '../../../composers/internal/finder-node.js';
import type { Node, Notes, RuleNode } from '../../../core/internal/node.js';
import { oneOfText, refusal, type Fault, type Place } from './fault.js';
import { withNotes } from './notes.js';

function nameOf(node: Node): unknown {
  switch (node.kind) {
    case 'literal':
      return oneOfText(node.values);
    case 'not':
      return 'anything else';
    case 'type':
      return node.label ?? node.name;
    case 'instance':
      return node.type.name;
    default:
      return (node as Notes).label;
  }
}

/** What a check that explaining does not look into expects. */
export function leafName(node: Node): string {
  const name = nameOf(node);
  // A function's name can be anything, and a kind from a newer copy may have no label.
  return (typeof name === 'string' && name) || 'valid value';
}

/** The words and the place of each fault, from the checks that have any to give. */
export function foundBy(node: Node, value: unknown): readonly Notes[] | undefined {
  const key = (node as RuleNode).locate?.(value);
  return key === undefined ? (node as Partial<FinderNode>).find?.(value) : [{ path: [key] }];
}

/** The faults of a value that a leaf has refused. */
export function explainLeaf(node: Node, value: unknown, at: Place): Fault[] {
  const choices = node.kind === 'literal' ? node.values : undefined;
  const [fault] = refusal(leafName(node), value, at, choices && 'wrong_value', choices);
  const rule = node.kind === 'rule' ? node : undefined;
  return (foundBy(node, value) ?? [{}]).map((notes) =>
    withNotes({ ...fault!, rule }, notes, value, at),
  );
}
