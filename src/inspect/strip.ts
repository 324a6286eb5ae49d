import type { Guard } from '../core/guard.js';
import { need, needGuard } from '../core/internal/misuse.js';
import { sharingVisits } from '../core/internal/recursion.js';
import { declaredCopy } from './internal/strip/declared-copy.js';
import type { ParseOptions } from './options.js';
import { parse } from './parse.js';

/**
 * Checks a value as `parse` does, and returns a deep copy with only the declared keys. Under a union
 * these are the keys of every member that the value passes.
 *
 * @example
 * strip({ id: 1, password: 'x' }, objectOf({ id: isNumber })); // => { id: 1 }
 */
export function strip<T>(value: unknown, guard: Guard<T>, options?: ParseOptions | string): T {
  needGuard(guard, 'strip');
  parse(value, guard, options);
  const copy = sharingVisits(() => declaredCopy(value, guard));
  // A rule or an `instanceOf` may rest on what was left out.
  need(guard(copy), 'strip', 'a guard that a plain copy of its declared keys passes');
  return copy;
}
