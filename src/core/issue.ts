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
