import { remembered } from '../../../core/internal/remembered.js';
import type { Graph, Use, Vertex } from './graph.js';

export interface Definition<T> {
  readonly name: string;
  /** The name as the user gave it. */
  readonly label: string | undefined;
  readonly body: T;
}

interface Definitions<T> {
  /** The name to refer to a guard by. `write` is called later, and only for the first reference. */
  readonly nameOf: (use: Use, write: () => T) => string;
  /** Writes all that were referred to, one after another, and gives them outermost first. */
  readonly finish: () => Definition<T>[];
}

/** Names the guards that are written apart from their uses. */
export function definitionsOf<T>({ outermostFirst }: Graph): Definitions<T> {
  const names = new Map<Vertex, Map<string | undefined, string>>();
  const writers = new Map<string, () => T>();
  /** For each name that is taken, the last number that was put after it. */
  const counts = new Map<string, number>();

  function freeName(label: string): string {
    const stem = label.replace(/\W+|^(?=\d)/g, '_');
    let count = counts.get(stem) ?? 1;
    let name = stem;
    while (counts.has(name)) name = `${stem}${++count}`;
    counts.set(name, 1).set(stem, count);
    return name;
  }

  function nameOf({ vertex, label = vertex.label }: Use, write: () => T): string {
    const byLabel = remembered(names, vertex, () => new Map<string | undefined, string>());
    const name = byLabel.get(label) ?? freeName(label ?? 'Type');
    byLabel.set(label, name);
    if (!writers.has(name)) writers.set(name, write);
    return name;
  }

  function finish(): Definition<T>[] {
    const bodies = new Map<string, T>();
    // The map grows while it is read.
    for (const [name, write] of writers) bodies.set(name, write());
    return outermostFirst.flatMap((vertex) =>
      [...(names.get(vertex) ?? [])].map(([label, name]) => ({
        name,
        label,
        body: bodies.get(name)!,
      })),
    );
  }

  return { nameOf, finish };
}
