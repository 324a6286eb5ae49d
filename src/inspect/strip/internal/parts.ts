// The guards for each part of a described object. A hidden function is handed down to every part
// that has no guard, since it may be what describes that part.
import { hasField } from '../../../core/internal/keys.js';
import type { Check } from '../../../core/internal/node.js';
import { looksInside, type Description } from './description.js';

const withHidden = (guards: Check[], { hidden }: Description): Check[] =>
  hidden && !guards.length ? [hidden] : guards;

/** The declared keys that the object has, each with its guards. */
export function fieldGuards(
  value: object,
  description: Description,
): Map<string | symbol, Check[]> {
  const fields = new Map<string | symbol, Check[]>();
  const add = (key: string | symbol, guard: Check | undefined): void => {
    if (!guard) return;
    const guards = fields.get(key);
    if (guards) guards.push(guard);
    else fields.set(key, [guard]);
  };

  for (const node of description.containers) {
    if (node.kind === 'object') {
      node.keys.forEach((key, index) => {
        if (hasField(value, key)) add(key, node.guards[index]);
      });
      if (!node.rest) continue;
      const declared = new Set(node.keys);
      for (const key of Object.keys(value)) if (!declared.has(key)) add(key, node.rest);
    } else if (node.kind === 'key') {
      add(node.key, node.guard);
    } else if (node.kind === 'record') {
      for (const key of Object.keys(value)) add(key, node.guard);
    }
  }
  for (const guardAt of description.rules) {
    for (const key of Object.keys(value)) add(key, guardAt(value, key));
  }
  if (!looksInside(description) && !Array.isArray(value))
    for (const key of Object.keys(value)) fields.set(key, withHidden([], description));
  return fields;
}

/** The guards of an array's item. */
export function itemGuards(list: object, index: number, description: Description): Check[] {
  const guards: (Check | undefined)[] = description.rules.map((guardAt) => guardAt(list, index));
  for (const node of description.containers) {
    if (node.kind === 'array' || (node.kind === 'key' && node.key === String(index)))
      guards.push(node.guard);
    else if (node.kind === 'tuple' && index < node.guards.length) guards.push(node.guards[index]);
    // A generated file may say only by a hidden rule what the rest of a tuple holds.
    else if (node.kind === 'tuple') guards.push(node.rest, description.hidden);
  }
  return withHidden(
    guards.filter((guard) => guard !== undefined),
    description,
  );
}

/** The guards of a map's keys, or else of the members of a map or a set. */
export const memberGuards = (description: Description, part: 'key' | 'guard'): Check[] =>
  withHidden(
    description.containers.flatMap((node) =>
      node.kind === 'map' || node.kind === 'set' ? (node[part] ?? []) : [],
    ),
    description,
  );
