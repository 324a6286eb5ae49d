import type { IssueCode } from '../../../core/issue.js';
import type { FailedRule } from '../../options.js';

/** Where a value lies. Places share their beginnings, so that depth costs no copying. */
export interface Place {
  readonly up?: Place;
  readonly key?: PropertyKey;
  readonly depth: number;
}

/** An issue before it is worded. Most faults of a union's members never become one. */
export interface Fault {
  readonly at: Place;
  readonly code: IssueCode;
  readonly expected: string;
  readonly received: string;
  readonly message?: string | undefined;
  readonly rule?: FailedRule | undefined;
}

export const DEFAULT_MAX_ISSUES = 100;

export const ROOT: Place = { depth: 0 };

export const below = (up: Place, key: PropertyKey): Place => ({ up, key, depth: up.depth + 1 });

/** Without repeats, as in `string or number`. */
export const either = (choices: readonly string[]): string => [...new Set(choices)].join(' or ');

/** A literal from a guard. The content of a checked value never goes through here. */
export const show = (value: unknown): string =>
  typeof value === 'string' ? JSON.stringify(value) : String(value);
