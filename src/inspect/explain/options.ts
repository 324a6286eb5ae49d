import type { MessageFunction } from '../../core/issue.js';

/** The options of `explain` and `validate`. */
export interface ExplainOptions {
  /** The walk stops at this many issues. The default is 100. */
  readonly maxIssues?: number | undefined;
  /** Reports every rule of `refine` that a value fails, and not only the first. */
  readonly allRules?: boolean | undefined;
  /** One message for every issue, or a function that rewords each, such as a language of `narrowly/messages`. */
  readonly message?: string | MessageFunction | undefined;
  /** The root's name in messages, as in `user.age`. */
  readonly label?: string | undefined;
}

/** The options of the functions that throw a `GuardError`. */
export interface ParseOptions extends ExplainOptions {
  /** Sets `status` and `statusCode` on the error. */
  readonly status?: number | undefined;
}
