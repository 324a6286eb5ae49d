import type { Graph, Use, Vertex } from './graph.js';

export interface Definition<T> {
  readonly name: string;
  /** The name as the user gave it. */
  readonly label: string | undefined;
  readonly body: T;
}

export interface Definitions<T> {
  /** The name to refer to a guard by. `write` is called later, and only for the first reference. */
  readonly nameOf: (use: Use, write: () => T) => string;
  /** Writes all that were referred to, one after another, and gives them outermost first. */
  readonly finish: () => Definition<T>[];
}

interface Entry<T> {
  readonly name: string;
  readonly write: () => T;
}

/** Names the guards that are written apart from their uses. */
export function definitionsOf<T>({ outermostFirst }: Graph): Definitions<T> {
  const byVertex = new Map<Vertex, Map<string | undefined, Entry<T>>>();
  const queue: Entry<T>[] = [];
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
    const byLabel = byVertex.get(vertex) ?? new Map<string | undefined, Entry<T>>();
    byVertex.set(vertex, byLabel);
    let entry = byLabel.get(label);
    if (!entry) {
      entry = { name: freeName(label ?? 'Type'), write };
      byLabel.set(label, entry);
      queue.push(entry);
    }
    return entry.name;
  }

  function finish(): Definition<T>[] {
    const bodies = new Map<Entry<T>, T>();
    // The queue grows while it is read.
    for (const entry of queue) bodies.set(entry, entry.write());
    return outermostFirst.flatMap((vertex) =>
      [...(byVertex.get(vertex) ?? [])].map(([label, entry]) => ({
        name: entry.name,
        label,
        body: bodies.get(entry)!,
      })),
    );
  }

  return { nameOf, finish };
}
