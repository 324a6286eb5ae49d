import type { Issue } from '../core/issue.js';

/** The built-in rule behind a `failed_rule` issue, such as `{ name: 'minLength', operand: 3 }`. */
export interface FailedRule {
  readonly name: string;
  readonly operand?: unknown;
}

/** The options of `explain` and `validate`. */
export interface ExplainOptions {
  /** The walk stops at this many issues. The default is 100. */
  readonly maxIssues?: number | undefined;
  /** Reports every rule of `refine` that a value fails, and not only the first. */
  readonly allRules?: boolean | undefined;
  /** One message for every issue, or a function that rewords each. `undefined` keeps the message. */
  readonly message?: string | ((issue: Issue, rule?: FailedRule) => string | undefined) | undefined;
  /** The root's name in messages, as in `user.age`. */
  readonly label?: string | undefined;
}

/** The options of the functions that throw a `GuardError`. */
export interface ParseOptions extends ExplainOptions {
  /** Sets `status` and `statusCode` on the error. */
  readonly status?: number | undefined;
}
