import type { AnyGuard } from '../core/guard.js';
import { need, needGuard } from '../core/internal/misuse.js';
import { nodeOf, withNode } from '../core/internal/node.js';

/**
 * Gives `check` the type and the node of a guard that has the same answers, and returns it. The
 * output of `narrowly generate --inline` rests on this. It generates no code.
 *
 * @example
 * const isName = precompiled(isString, (value) => typeof value === 'string');
 * explain(1, isName).length; // => 1
 */
export function precompiled<G extends AnyGuard>(guard: G, check: (value: unknown) => boolean): G {
  need(typeof check === 'function', 'precompiled', `a function, got ${typeof check}`);
  return withNode(needGuard(check, 'precompiled'), nodeOf(needGuard(guard, 'precompiled')));
}
