import { noted } from '../../../composers/internal/noted.js';
import type { Guard } from '../../../core/guard.js';
import { withNode, type Check, type NoteNode } from '../../../core/internal/node.js';
import type { JsonSchema } from '../json-schema.js';

// Guards that are made only to be written as a schema.

export interface StandInNode extends NoteNode {
  readonly standIn?: JsonSchema;
}

export const withKeywords = (guard: Check, jsonSchema: JsonSchema): Guard<unknown> =>
  noted('toJsonSchema', guard, { about: { jsonSchema } });

/** Stands for values that nothing is known about. It passes none, so that it vouches for none. */
export const unknownValue = (label: string): Guard<unknown> =>
  withNode(() => false, { kind: 'opaque', label });

/**
 * A check of values that JSON lacks, with the schema of what is sent in their place. That gives way
 * altogether to a schema which the user gives with `described`.
 */
export function withStandIn(check: Check, standIn: JsonSchema): Guard<unknown> {
  // The writer passes over a note that has no `about`.
  const node: StandInNode = { kind: 'note', guard: check, about: {}, standIn };
  return withNode((value) => check(value), node);
}
