import { need } from '../../../core/internal/misuse.js';
import {
  nodeOf,
  type Check,
  type LazyNode,
  type Node,
  type NoteNode,
} from '../../../core/internal/node.js';
import { remembered } from '../../../core/internal/remembered.js';

/** A `lazy` that makes a new guard each time has no end, which only a limit can tell. */
const MOST_LAZY_LEVELS = 10_000;

/** A node that a reader writes out. It is a note only if the reader keeps that note. */
export type CoreNode = Exclude<Node, LazyNode>;

/** How one reader sees guards. */
interface Reading {
  /** The reader's name, for errors. */
  readonly where: string;
  /** The guards that it writes inside a node, once for each time that it writes them. */
  readonly partsOf: (node: CoreNode) => readonly Check[];
  readonly keeps: (note: NoteNode) => boolean;
}

/** A node, however many guards lead to it. */
export interface Vertex {
  readonly node: CoreNode;
  /** The first name that it was reached under. */
  label?: string | undefined;
  readonly parts: Use[];
  /** What it is a part of, with repeats. */
  readonly wholes: Vertex[];
  /** Every cycle has a vertex with this mark. */
  isRecursive: boolean;
}

/** A guard, as the vertex under its `lazy` layers and notes, and what those notes say. */
export interface Use {
  readonly vertex: Vertex;
  readonly label: string | undefined;
  readonly isReadonly: boolean;
  readonly lazyLevels: number;
}

export interface Graph {
  readonly useOf: (guard: Check) => Use;
  readonly outermostFirst: readonly Vertex[];
  /** Each comes after its parts, except where a part leads back to it. */
  readonly innermostFirst: readonly Vertex[];
}

interface Frame {
  readonly vertex: Vertex;
  readonly parts: Iterator<Check, undefined>;
  readonly lazyLevels: number;
}

/** Visits each node of a guard once. It keeps its own stack, so that any depth will do. */
export function graphOf(root: Check, { where, partsOf, keeps }: Reading): Graph {
  const vertices = new Map<CoreNode, Vertex>();
  const uses = new Map<Check, Use>();
  const stack: Frame[] = [];
  /** Where each vertex was put on the stack. */
  const entered = new Map<Vertex, number>();
  const innermostFirst: Vertex[] = [];

  function needEnd(lazyLevels: number): void {
    need(
      lazyLevels <= MOST_LAZY_LEVELS,
      where,
      'a lazy that returns the same guard at each level, or at most 10,000 levels of them',
    );
  }

  const vertexOf = (node: CoreNode): Vertex =>
    remembered(vertices, node, () => ({ node, parts: [], wholes: [], isRecursive: false }));

  function unwrap(guard: Check): Use {
    let label: string | undefined;
    let isReadonly = false;
    let lazyLevels = 0;
    for (let node = nodeOf(guard); ;) {
      if (node.kind === 'lazy') {
        needEnd(++lazyLevels);
        node = nodeOf(node.resolve());
      } else if (node.kind === 'note' && !keeps(node)) {
        label ??= node.label;
        isReadonly ||= !!node.readonly;
        node = nodeOf(node.guard);
      } else return { vertex: vertexOf(node), label, isReadonly, lazyLevels };
    }
  }

  const useOf = (guard: Check): Use => remembered(uses, guard, () => unwrap(guard));

  /** A cycle through a note runs through the guard under it too, which may have a name to go by. */
  function markCycle(start: number): void {
    let at = start;
    const isBareNote = ({ node, label }: Vertex): boolean => node.kind === 'note' && !label;
    while (at < stack.length - 1 && isBareNote(stack[at]!.vertex)) at++;
    stack[at]!.vertex.isRecursive = true;
  }

  function visit({ vertex, label, lazyLevels }: Use, levelsAbove: number): void {
    vertex.label ??= label;
    const at = entered.get(vertex);
    if (at === undefined) {
      needEnd(levelsAbove + lazyLevels);
      entered.set(vertex, stack.length);
      const parts = partsOf(vertex.node).values();
      stack.push({ vertex, parts, lazyLevels: levelsAbove + lazyLevels });
    } else if (stack[at]?.vertex === vertex) markCycle(at);
  }

  visit(useOf(root), 0);
  while (stack.length) {
    const { vertex, parts, lazyLevels } = stack[stack.length - 1]!;
    const part = parts.next().value;
    if (part) {
      const use = useOf(part);
      vertex.parts.push(use);
      use.vertex.wholes.push(vertex);
      visit(use, lazyLevels);
    } else {
      innermostFirst.push(vertex);
      stack.pop();
    }
  }
  return { useOf, outermostFirst: [...entered.keys()], innermostFirst };
}
