import type { Check } from '../../../core/internal/node.js';
import type { Graph, Use, Vertex } from './graph.js';

/** A writer recurses this far at most. What lies deeper becomes a definition. */
const DEEPEST_IN_PLACE = 600;

/** Shared parts are repeated, unless that writes over this many nodes and ten times the guard. */
const MOST_REPEATED = 5000;
const MOST_GROWTH = 10;

/** A part without a name reads better in place, up to this many nodes. */
const SMALL_PART = 8;

/** Which guards are written in place, and which once, as a definition that others refer to. */
export interface Layout extends Graph {
  readonly isDefined: (use: Use) => boolean;
  /** The members of a union or an intersection, with those of nested ones in their places. */
  readonly flatten: (kind: 'union' | 'intersection', guards: readonly Check[]) => Check[];
}

const ownSize = ({ node }: Vertex): number => (node.kind === 'literal' ? node.values.length : 1);

/** Defines what is recursive or too deep, and what is shared if repeating it would not be linear. */
export function layoutOf(graph: Graph, definesNamed: boolean): Layout {
  const defined = new Set<Vertex>();
  const isDefined = ({ vertex, label }: Use): boolean =>
    vertex.isRecursive || defined.has(vertex) || (definesNamed && !!label);

  /** Fills `defined`, and gives the number of nodes that are then written. */
  function plan(definesShared: boolean): number {
    const extents = new Map<Vertex, { size: number; depth: number }>();
    const written = new Set(graph.outermostFirst.slice(0, 1));
    defined.clear();
    for (const vertex of graph.innermostFirst) {
      let size = ownSize(vertex);
      let depth = 1;
      for (const part of vertex.parts) {
        if (isDefined(part)) written.add(part.vertex);
        const extent = isDefined(part) ? undefined : extents.get(part.vertex);
        size += extent?.size ?? 1;
        depth = Math.max(depth, 1 + (extent?.depth ?? 0));
      }
      extents.set(vertex, { size, depth });
      const isShared = vertex.wholes.length > 1 && size > (vertex.label ? 1 : SMALL_PART);
      if (depth > DEEPEST_IN_PLACE || (definesShared && isShared)) defined.add(vertex);
    }
    return [...written].reduce((total, vertex) => total + extents.get(vertex)!.size, 0);
  }

  const guardSize = graph.innermostFirst.reduce(
    (total, vertex) => total + ownSize(vertex) + vertex.parts.length,
    0,
  );
  if (plan(false) > Math.max(MOST_REPEATED, MOST_GROWTH * guardSize)) plan(true);

  function flatten(kind: 'union' | 'intersection', guards: readonly Check[]): Check[] {
    const members = new Set<Check>();
    const add = (guard: Check): void => {
      const use = graph.useOf(guard);
      const { node } = use.vertex;
      if (node.kind === kind && !isDefined(use)) node.guards.forEach(add);
      else members.add(guard);
    };
    guards.forEach(add);
    return [...members];
  }

  return { ...graph, isDefined, flatten };
}
