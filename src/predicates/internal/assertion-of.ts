import type { AssertionOptions } from '../../core/assertion.js';
import { GuardError } from '../../core/guard-error.js';
import { kindOf } from '../../core/internal/kind-of.js';
import { nodeOf, type Check } from '../../core/internal/node.js';
import type { IssueCode } from '../../core/issue.js';

export function fail(
  value: unknown,
  expected: string,
  options?: AssertionOptions,
  code: IssueCode = 'wrong_type',
): never {
  const received = kindOf(value);
  const own = typeof options === 'object' ? options?.message : options;
  const message = typeof own === 'string' ? own : `Expected ${expected}, got ${received}`;
  throw new GuardError([{ code, path: [], expected, received, message }]);
}

/** A predicate's wording in messages. */
export function wordingOf(predicate: Check): string {
  const node = nodeOf(predicate);
  return node.kind === 'type' ? (node.label ?? node.name) : predicate.name;
}

/** Makes the `assertIsX` form of a predicate. */
export const assertionOf =
  (check: Check) =>
  (value: unknown, options?: AssertionOptions): void => {
    if (!check(value)) fail(value, wordingOf(check), options);
  };
