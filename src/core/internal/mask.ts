import type { Described } from './node.js';

/**
 * Kinds of primitive. A composer skips the call to a child that accepts the kind outright. Each
 * hot loop spells that test out, because a shared helper costs as much as the call it saves.
 */
export const enum Mask {
  String = 1,
  Number = 2,
  Boolean = 4,
  All = String | Number | Boolean,
}

export const maskOf = (guard: Described): number => guard['~node']?.mask ?? 0;
