import type { WordedNotes } from '../../../composers/internal/noted.js';
import type { Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import { below, type Fault, type Place } from './fault.js';

/** A fault with the name, message and path that notes have for the value at a place. */
export function withNotes(
  fault: Fault,
  { label, message, word, path }: WordedNotes,
  value: unknown,
  at: Place,
  isRule?: boolean,
): Fault {
  if (label && fault.at.depth === at.depth) fault = { members: [fault], ...fault, expected: label };
  // The nearest message counts.
  if ((message !== undefined || word) && fault.message === undefined && !fault.word)
    fault = { ...fault, message, word };
  // All that a rule finds is about the whole value. Elsewhere, the fault of a part stays with the part.
  if (!path || (!isRule && (fault.judged ?? fault.at).depth > at.depth)) return fault;
  for (const key of path) {
    at = below(at, key);
    value = (value as Fields | undefined)?.[key];
  }
  return { ...fault, at, received: kindOf(value) };
}
