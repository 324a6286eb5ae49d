import type { FailedRule, IssueCode, IssueDetails, MessageFunction } from '../issue.js';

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
  readonly judged?: Place | undefined;
  /** The faults behind `expected`, where that is a name or lists a union. Their places are not kept up. */
  readonly members?: readonly Fault[];
}
