import type { Guard, GuardArgument, Proved, Through } from '../core/guard.js';
import { need, needGuard } from '../core/internal/misuse.js';
import { withNode, type Check } from '../core/internal/node.js';
import { DEFAULT_MAX_DEPTH, levelOf } from '../core/internal/recursion.js';
import { recursion } from './internal/with-sharing.js';

/** The options of `lazy`. */
export interface LazyOptions {
  /** How many levels of recursion to follow from here. The default is 1,000. */
  readonly maxDepth?: number | undefined;
}

/**
 * A guard that is looked up on first use, for recursive shapes. A well-shaped cycle passes, and a
 * value deeper than `maxDepth` fails.
 *
 * @example
 * interface Link { next?: Link | undefined }
 * const isLink: Guard<Link> = objectOf({ next: optional(lazy(() => isLink)) });
 * isLink({ next: { next: {} } }); // => true
 */
export function lazy<T, G = Guard<T>>(
  get: () => GuardArgument<T, G, 'for a converter, use toLazy'>,
  { maxDepth = DEFAULT_MAX_DEPTH }: LazyOptions = {},
): Through<G, Proved<T, G>> {
  need(typeof get === 'function', 'lazy', `a function that returns a guard, got ${typeof get}`);
  need(maxDepth >= 1, 'lazy', 'a maxDepth of 1 or more');
  let target: Check | undefined;
  const resolve = (): Check => (target ??= needGuard(get(), 'lazy'));
  return withNode(levelOf(resolve, maxDepth, true), {
    kind: 'lazy',
    resolve,
    maxDepth,
    make: lazy,
    recursion,
  });
}
