import type { AssertionOptions } from '../../core/assertion.js';
import { GuardError } from '../../core/guard-error.js';
import { kindOf } from '../../core/internal/kind-of.js';
import { nodeOf, type Check, type LeafNode } from '../../core/internal/node.js';
import type { IssueCode, MessageFunction } from '../../core/issue.js';

/** An assertion's options, read as an object. A bare message or an index has neither key. */
type Settings = { readonly label?: string; readonly message?: unknown } | undefined;

export function fail(
  value: unknown,
  expected: string,
  options?: AssertionOptions,
  code: IssueCode = 'wrong_type',
): never {
  const received = kindOf(value);
  const label = (options as Settings)?.label;
  const issue = {
    code,
    path: [],
    expected,
    received,
    message: `Expected ${expected}${label ? ` at ${label}` : ''}, got ${received}`,
  };
  let own: unknown = (options as Settings)?.message ?? options;
  if (typeof own === 'function') own = (own as MessageFunction)(issue, undefined, { value });
  if (typeof own === 'string') issue.message = own;
  throw new GuardError([issue]);
}

/** A built-in predicate's wording in messages. */
export function wordingOf(predicate: Check): string {
  const node = nodeOf(predicate) as LeafNode;
  return node.label ?? node.name;
}

/** Makes the `assertIsX` form of a predicate. */
export const assertionOf =
  (check: Check) =>
  (value: unknown, options?: AssertionOptions): void => {
    if (!check(value)) fail(value, wordingOf(check), options);
  };
