import type { Part } from '../../../core/internal/converter-node.js';

/**
 * The parts in order and each once, with those that `open` finds inside a part in its place. It
 * needs no stack, since `reduce` nests unions as deep as they are many.
 */
export function flatParts(
  parts: readonly Part[],
  open: (part: Part) => readonly Part[] | undefined,
): Part[] {
  const flat: Part[] = [];
  const met = new Set<Part>();
  const todo = [...parts].reverse();
  for (let part; (part = todo.pop()); met.add(part)) {
    if (met.has(part)) continue;
    const inner = open(part);
    if (!inner) flat.push(part);
    else for (let index = inner.length; index--;) todo.push(inner[index]!);
  }
  return flat;
}
