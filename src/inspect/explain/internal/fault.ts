import { kindOf } from '../../../core/internal/kind-of.js';
import type { FailedRule, IssueCode, IssueDetails, MessageFunction } from '../../../core/issue.js';

/**
 * Where a value lies. Places share their beginnings, so that depth costs no copying. Converters
 * from other copies of the package make places and faults too, so no field is ever renamed.
 */
export interface Place {
  readonly up?: Place;
  readonly key?: PropertyKey;
  readonly depth: number;
}

/** An issue before it is worded. Most faults of a union's members never become one. */
export interface Fault extends IssueDetails {
  readonly at: Place;
  readonly code: IssueCode;
  readonly expected: string;
  readonly received: string;
  readonly message?: string | undefined;
  /** The function of the nearest `withMessage`, unless `message` is nearer. */
  readonly word?: MessageFunction | undefined;
  readonly rule?: FailedRule | undefined;
  /** For a failed rule, the place of the value that it judged, wherever it is reported. */
  readonly judged?: Place;
  /** The faults behind `expected`, where that is a name or lists a union. Their places are not kept up. */
  readonly members?: readonly Fault[];
}

export const DEFAULT_MAX_ISSUES = 100;

const MOST_CHOICES = 12;

export const ROOT: Place = { depth: 0 };

export const below = (up: Place, key: PropertyKey): Place => ({ up, key, depth: up.depth + 1 });

/** The one fault of a value that is wrong as a whole. */
export const refusal = (
  expected: string,
  value: unknown,
  at: Place,
  code: IssueCode = 'wrong_type',
  choices?: readonly unknown[],
  rule?: FailedRule,
): Fault[] => [{ at, code, expected, received: kindOf(value), value, choices, rule }];

/** Changes the faults of a list from `start` on. */
export function amend(faults: Fault[], start: number, change: (fault: Fault) => Fault): void {
  for (const fault of faults.splice(start)) faults.push(change(fault));
}

export function pathOf(at: Place): PropertyKey[] {
  const path: PropertyKey[] = [];
  for (; at.up; at = at.up) path.push(at.key!);
  return path.reverse();
}

/** A literal from a guard. The content of a checked value never goes through here. */
export const show = (value: unknown): string =>
  typeof value === 'string' ? JSON.stringify(value) : String(value);

/** The first few values, as in `"a" or "b"`, and how many more there are. */
export function oneOfText<T>(values: readonly T[], word: (value: T) => string = show): string {
  const few = [...new Set(values.slice(0, MOST_CHOICES).map(word))].join(' or ');
  return values.length > MOST_CHOICES ? `${few} or ${values.length - MOST_CHOICES} more` : few;
}

/** Without repeats, as in `string or number`. */
export const either = (choices: readonly string[]): string =>
  oneOfText([...new Set(choices)], String);
