import type { Described } from './node.js';

/**
 * Kinds of primitive. A composer skips the call to a child that accepts the kind outright. A
 * guard's hot loop spells that test out, because there a shared helper costs as much as it saves.
 */
export const enum Mask {
  String = 1,
  Number = 2,
  Boolean = 4,
  All = String | Number | Boolean,
}

export const maskOf = (guard: Described): number => guard['~node']?.mask ?? 0;

/** Whether a value is of a kind that a mask lists. */
export const isMasked = (mask: number, value: unknown): unknown =>
  typeof value === 'string'
    ? mask & Mask.String
    : typeof value === 'number'
      ? mask & Mask.Number
      : typeof value === 'boolean' && mask & Mask.Boolean;
