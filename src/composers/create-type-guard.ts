import type { Guard, GuardArgument, Through } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import { withParts } from '../core/internal/parts.js';
import { needTest } from './internal/need-test.js';

/**
 * A guard from a test of your own, with a name for messages. The test has to accept every `T`: for
 * one that refuses some, use `refine`.
 *
 * @example
 * const isHeaders = createTypeGuard<Headers>((value) => value instanceof Headers, 'Headers');
 * isHeaders(new Headers()); // => true
 */
export function createTypeGuard<T, G = Guard<T>>(
  test: GuardArgument<T, G> | ((value: unknown) => boolean),
  name?: string,
): Through<G, T> {
  const check = needTest(test, 'createTypeGuard', 'a function');
  need(name === undefined || typeof name === 'string', 'createTypeGuard', 'a string as the name');
  return withParts((value) => check(value), { kind: 'opaque', label: name ?? test.name, test }, [
    check,
  ]);
}
