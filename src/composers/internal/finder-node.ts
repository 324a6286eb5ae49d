import {
  bareNodeOf,
  withNode,
  type Check,
  type Notes,
  type OpaqueNode,
} from '../../core/internal/node.js';

/** A rule of `withIssues`. Only explaining looks into it, so to other readers it is opaque. */
export interface FinderNode extends OpaqueNode {
  /** The message and the path of each thing that is wrong with a value. */
  readonly find: (value: unknown) => readonly Notes[];
  /** Under `acrossKeys`: the same rule, with another path for the issues that have none. */
  reportedAt?: (path: readonly PropertyKey[]) => Check;
}

export function finderRule(label: string, find: FinderNode['find']): Check {
  const node: FinderNode = { kind: 'opaque', label, find };
  return withNode((value) => !find(value).length, node);
}

/** The node of such a rule, under any notes. */
export function finderOf(rule: unknown): FinderNode | undefined {
  const node = typeof rule === 'function' && bareNodeOf(rule as Check);
  return node && 'find' in node ? (node as FinderNode) : undefined;
}
