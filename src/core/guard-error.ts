import type { Issue } from './issue.js';

/**
 * The `TypeError` that a failed assertion throws. Its message is that of its first issue.
 *
 * @example
 * new GuardError([], 'No such user').message; // => 'No such user'
 */
export class GuardError extends TypeError {
  declare readonly name: 'GuardError';
  declare readonly issues: readonly Issue[];
  /** The `status` option of the call that threw, under both names that HTTP frameworks read. */
  declare readonly status?: number;
  declare readonly statusCode?: number;

  constructor(issues: readonly Issue[], message?: string) {
    super(message ?? issues[0]?.message);
    this.name = 'GuardError';
    this.issues = issues;
  }
}
