import type { Fault, Place } from '../../../core/internal/fault.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import { remembered } from '../../../core/internal/remembered.js';
import type { FailedRule, IssueCode } from '../../../core/issue.js';
import { MOST_CHOICES } from './limits.js';

export type { Fault, Place };

export const ROOT: Place = { depth: 0 };

export const below = (up: Place, key: PropertyKey): Place => ({ up, key, depth: up.depth + 1 });

/** Adds a fault. Each starts with all its fields, since a copy that has to gain one is slow to make. */
export function refuse(
  expected: string,
  value: unknown,
  at: Place,
  holder: { readonly faults: Fault[] },
  code: IssueCode = 'wrong_type',
  choices?: readonly unknown[],
  rule?: FailedRule,
): void {
  holder.faults.push({
    at,
    code,
    expected,
    received: kindOf(value),
    value,
    choices,
    rule,
    judged: undefined,
    message: undefined,
    word: undefined,
  });
}

/** Replaces the faults of a list from `start` on. None is changed in place, as recursion remembers some. */
export function amend(faults: Fault[], start: number, change: (fault: Fault) => Fault): void {
  for (let index = start; index < faults.length; index++) faults[index] = change(faults[index]!);
}

export function pathOf(at: Place): PropertyKey[] {
  const path = Array<PropertyKey>(at.depth);
  for (; at.up; at = at.up) path[at.depth - 1] = at.key!;
  return path;
}

/** A literal from a guard. The content of a checked value never goes through here. */
export const show = (value: unknown): string =>
  typeof value === 'string' ? JSON.stringify(value) : String(value);

/** The first few values, as in `"a" or "b"`, and how many more there are. */
export function oneOfText<T>(values: readonly T[], word: (value: T) => string = show): string {
  const few = [...new Set(values.slice(0, MOST_CHOICES).map(word))].join(' or ');
  return values.length > MOST_CHOICES ? `${few} or ${values.length - MOST_CHOICES} more` : few;
}

const choiceTexts = /* @__PURE__ */ new WeakMap<object, string>();

/** `oneOfText` for the literals or tags of a node. It is kept, as it costs more than all else in an issue. */
export const choiceText = (node: object, choices: readonly unknown[]): string =>
  remembered(choiceTexts, node, () => oneOfText(choices));

/** Without repeats, as in `string or number`. */
export const alternativesText = (choices: readonly string[]): string =>
  oneOfText([...new Set(choices)], String);
