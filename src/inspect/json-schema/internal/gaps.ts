import type { Check } from '../../../core/internal/node.js';
import type { JsonSchema } from '../json-schema.js';
import type { Vertex } from '../../internal/definitions/graph.js';
import type { Layout } from '../../internal/definitions/layout.js';
import { nodeSchema } from './node-schema.js';
import type { Scope } from './scope.js';
import { wrappedBy } from './subject.js';

/** The vertices whose schema would have a gap at any depth. It writes each one alone, to see. */
export function gapsOf(layout: Layout, isOpenApi: boolean): Set<Vertex> {
  const gaps = new Set<Vertex>();
  const filled = new Set<Vertex>();
  const numbers = new Map(layout.outermostFirst.map((vertex, index) => [vertex, index]));
  const refer = (guard: Check): JsonSchema => ({ $ref: numbers.get(layout.useOf(guard).vertex) });

  function writeAlone(vertex: Vertex, isInPlace: boolean): JsonSchema {
    const inPlace = (guard: Check): JsonSchema => writeAlone(layout.useOf(guard).vertex, true);
    const gap = (): JsonSchema => {
      gaps.add(vertex);
      return {};
    };
    const scope: Scope = {
      layout: { ...layout, flatten: (_, guards) => [...guards] },
      isOpenApi,
      here: (guard) => (isInPlace && guard === wrappedBy(vertex.node) ? inPlace : refer)(guard),
      inPlace,
      under: refer,
      not: refer,
      filledBy() {
        filled.add(vertex);
        return {};
      },
      forRules: () => scope,
      standIn: gap,
      gap,
    };
    return nodeSchema(vertex.node, scope);
  }

  for (const vertex of layout.outermostFirst) writeAlone(vertex, false);
  // The set grows while it is read.
  for (const { wholes } of gaps)
    for (const whole of wholes) if (!filled.has(whole)) gaps.add(whole);
  return gaps;
}
