// The guards for each part of a described object. A hidden function is handed down to every part
// that no guard names by key or position, since it may be what describes that part.
import { hasField } from '../../../core/internal/keys.js';
import type { Check } from '../../../core/internal/node.js';
import { looksInside, type Description } from './description.js';

const withHidden = (guards: Check[], { hidden }: Description): Check[] =>
  hidden ? [...guards, hidden] : guards;

/** The declared keys that the object has, each with its guards. */
export function fieldGuards(
  value: object,
  description: Description,
): Map<string | symbol, Check[]> {
  const fields = new Map<string | symbol, Check[]>();
  const named = new Set<string | symbol>();
  const add = (key: string | symbol, guard: Check | undefined): void => {
    if (!guard) return;
    const guards = fields.get(key);
    if (guards) guards.push(guard);
    else fields.set(key, [guard]);
  };

  for (const node of description.containers) {
    if (node.kind === 'object') {
      node.keys.forEach((key, index) => {
        named.add(key);
        if (hasField(value, key)) add(key, node.guards[index]);
      });
      if (!node.rest) continue;
      const declared = new Set(node.keys);
      for (const key of Object.keys(value)) if (!declared.has(key)) add(key, node.rest);
    } else if (node.kind === 'key') {
      named.add(node.key);
      add(node.key, node.guard);
    } else if (node.kind === 'record') {
      for (const key of Object.keys(value)) add(key, node.guard);
    }
  }
  for (const guardAt of description.rules) {
    for (const key of Object.keys(value)) {
      const guard = guardAt(value, key);
      if (guard) named.add(key);
      add(key, guard);
    }
  }
  if (!looksInside(description) && !Array.isArray(value))
    for (const key of Object.keys(value)) fields.set(key, []);

  if (description.hidden)
    for (const key of fields.keys()) if (!named.has(key)) add(key, description.hidden);
  return fields;
}

/** The guards of an array's item. */
export function itemGuards(list: object, index: number, description: Description): Check[] {
  const named: Check[] = [];
  const unnamed: Check[] = [];
  for (const node of description.containers) {
    if (node.kind === 'array') unnamed.push(node.guard);
    else if (node.kind === 'key' && node.key === String(index)) named.push(node.guard);
    else if (node.kind === 'tuple' && index < node.guards.length) named.push(node.guards[index]!);
    else if (node.kind === 'tuple' && node.rest) unnamed.push(node.rest);
  }
  for (const guardAt of description.rules) {
    const guard = guardAt(list, index);
    if (guard) named.push(guard);
  }
  return named.length ? [...named, ...unnamed] : withHidden(unnamed, description);
}

/** The guards of a map's keys, or else of the members of a map or a set. */
export const memberGuards = (description: Description, part: 'key' | 'guard'): Check[] =>
  withHidden(
    description.containers.flatMap((node) =>
      node.kind === 'map' || node.kind === 'set' ? (node[part] ?? []) : [],
    ),
    description,
  );
