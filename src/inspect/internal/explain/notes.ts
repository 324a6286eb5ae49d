import type { Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import type { Notes } from '../../../core/internal/node.js';
import { amend, below, type Fault, type Place } from './fault.js';

/** A fault with the name, message and path that notes have for the value at a place. */
export function withNotes(
  fault: Fault,
  { label, message, path }: Notes,
  value: unknown,
  at: Place,
): Fault {
  if (label && fault.at.depth === at.depth) fault = { ...fault, expected: label };
  if (message !== undefined && fault.message === undefined) fault = { ...fault, message };
  if (!path) return fault;
  for (const key of path) {
    at = below(at, key);
    value = (value as Fields | undefined)?.[key];
  }
  return { ...fault, at, received: kindOf(value) };
}

/** `withNotes` for the faults of a list from `start` on. */
export function applyNotes(
  notes: Notes,
  value: unknown,
  at: Place,
  faults: Fault[],
  start: number,
): void {
  amend(faults, start, (fault) => withNotes(fault, notes, value, at));
}
