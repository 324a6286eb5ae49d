import { need } from '../../core/internal/misuse.js';
import {
  nodeOf,
  type Check,
  type LazyNode,
  type Node,
  type NoteNode,
} from '../../core/internal/node.js';

const DEEPEST_GUARD = 600;

/** A node with its names and `lazy` layers taken off. */
export type CoreNode = Exclude<Node, NoteNode | LazyNode>;

/** A guard that is being described, or that has been given a name. */
export interface Definition<T> {
  readonly node: CoreNode;
  label: string | undefined;
  name?: string;
  isRecursive?: true;
  /** Missing until its description is finished. */
  body?: T;
}

/** Describes guards, and names those that have to be referred to. `list` has them outermost first. */
export function definitions<T>(
  where: string,
  refer: (name: string) => T,
  namesLabels?: boolean,
): {
  list: Definition<T>[];
  of: (guard: Check, describe: (node: CoreNode) => T) => T;
} {
  const list: Definition<T>[] = [];
  let depth = 0;

  function reference(entry: Definition<T>): T {
    const stem = (entry.label ?? 'Type').replace(/\W+|^(?=\d)/g, '_');
    for (let count = 1; !entry.name; count++) {
      const name = count > 1 ? stem + count : stem;
      if (!list.some((other) => other.name === name)) entry.name = name;
    }
    return refer(entry.name);
  }

  function of(guard: Check, describe: (node: CoreNode) => T, label?: string): T {
    need(++depth < DEEPEST_GUARD, where, 'a lazy that returns the same guard at each level');
    try {
      const node = nodeOf(guard);
      if (node.kind === 'lazy') return of(node.resolve(), describe, label);
      if (node.kind === 'note') return of(node.guard, describe, label ?? node.label);
      const known = list.find(
        (entry) =>
          entry.node === node &&
          (entry.body === undefined || entry.label === label || (entry.isRecursive && !label)),
      );
      if (known) {
        if (known.body === undefined) known.isRecursive = true;
        known.label ??= label;
        return reference(known);
      }
      const entry: Definition<T> = { node, label };
      list.push(entry);
      entry.body = describe(node);
      if (entry.isRecursive || (namesLabels && label)) return reference(entry);
      list.splice(list.lastIndexOf(entry), 1);
      return entry.body;
    } finally {
      depth--;
    }
  }

  return { list, of };
}
