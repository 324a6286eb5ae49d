import { GuardError } from '../../../core/guard-error.js';
import type { Issue } from '../../../core/issue.js';
import type { ParseOptions } from '../options.js';

/** Like the `assertIsX` forms, the functions that throw take a bare message too. */
export const optionsOf = (options: ParseOptions | string | undefined): ParseOptions | undefined =>
  typeof options === 'string' ? { message: options } : options;

export function errorOf(issues: readonly Issue[], options: ParseOptions | undefined): GuardError {
  const status = options?.status;
  return Object.assign(
    new GuardError(issues),
    status === undefined ? {} : { status, statusCode: status },
  );
}
