import type { GuardOnly } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import type { Issue } from '../../core/issue.js';
import { diagnose } from './internal/diagnose.js';
import type { ExplainOptions } from './options.js';

/** An object that satisfies version 1 of the Standard Schema specification. */
export interface StandardSchema<Input, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly Issue[] };
    /** Exists in types only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/**
 * A guard as a Standard Schema, for tRPC, Hono, TanStack Form and the like. It is a plain object,
 * because several frameworks take a callable one for a parser.
 *
 * @example
 * toStandardSchema(isString)['~standard'].validate('a'); // => { value: 'a' }
 */
export function toStandardSchema<T>(
  guard: GuardOnly<T, 'for a converter, use toStandardConverter'>,
  options?: ExplainOptions,
): StandardSchema<T> {
  needGuard(guard, 'toStandardSchema');
  return {
    '~standard': {
      version: 1,
      vendor: 'narrowly',
      validate: (value) => (guard(value) ? { value } : { issues: diagnose(value, guard, options) }),
    },
  };
}
