/** Why a value failed. Later releases may add codes; these keep their meaning. */
export type IssueCode =
  | 'wrong_type'
  | 'wrong_value'
  | 'wrong_tag'
  | 'wrong_key'
  | 'missing_key'
  | 'unknown_key'
  | 'failed_rule'
  | 'too_deep'
  | 'not_convertible';

/** One reason why a value failed. */
export interface Issue {
  readonly code: IssueCode;
  /** The keys and indexes that lead from the root to the value. */
  readonly path: readonly PropertyKey[];
  /** What would have passed. */
  readonly expected: string;
  /** The kind of the value, never its content. */
  readonly received: string;
  readonly message: string;
}

/** The built-in rule behind a `failed_rule` issue, such as `{ name: 'minLength', operand: 3 }`. */
export interface FailedRule {
  readonly name: string;
  readonly operand?: unknown;
}

/** What a message may need and an issue does not keep, since issues end up in logs. */
export interface IssueDetails {
  /** The value that the check refused. For a rule it is the whole value, whichever key is blamed. */
  readonly value?: unknown;
  /** The literals or tags that would have passed. */
  readonly choices?: readonly unknown[] | undefined;
}

/** Words an issue. `undefined` keeps the message that it has. */
export type MessageFunction = (
  issue: Issue,
  rule?: FailedRule,
  details?: IssueDetails,
) => string | undefined;
