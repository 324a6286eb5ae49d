import type { FinderNode } from '../../../composers/internal/finder-node.js';
import type { LeafNode, Node, Notes, RuleNode } from '../../../core/internal/node.js';
import { choiceText, oneOfText, refuse, type Place } from './fault.js';
import { withNotes } from './notes.js';
import type { Walk } from './walk.js';

/** What a check that explaining does not look into expects. */
export function leafName(node: Node): string {
  if (node.kind === 'literal') return oneOfText(node.values);
  if (node.kind === 'not') return 'anything else';
  const { label, name } = node as Partial<LeafNode>;
  const text: unknown = node.kind === 'instance' ? node.type.name : (label ?? name);
  // A function's name can be anything, and a kind from a newer copy may have no label.
  return (typeof text === 'string' && text) || 'valid value';
}

/** The words and the place of each fault, from the checks that have any to give. */
export function foundBy(node: Node, value: unknown): readonly Notes[] | undefined {
  const key = (node as RuleNode).locate?.(value);
  return key === undefined ? (node as Partial<FinderNode>).find?.(value) : [{ path: [key] }];
}

/** Adds the faults of a value that a leaf has refused. */
export function explainLeaf(
  node: Node,
  value: unknown,
  at: Place,
  walk: Pick<Walk, 'faults'>,
): void {
  const choices = node.kind === 'literal' ? node.values : undefined;
  const rule = node.kind === 'rule' ? node : undefined;
  const found = foundBy(node, value);
  refuse(
    choices ? choiceText(node, choices) : leafName(node),
    value,
    at,
    walk,
    choices && 'wrong_value',
    choices,
    rule,
  );
  if (!found) return;
  // A check that says itself what is wrong gets a copy of the fault for each thing that it found.
  const fault = walk.faults.pop()!;
  for (const notes of found) walk.faults.push(withNotes(fault, notes, value, at));
}
