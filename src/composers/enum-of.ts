import type { Through } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import type { Loose } from '../core/narrowing.js';
import { literalGuard } from './internal/literal-guard.js';

/**
 * A value of an enum, or of an object used as one. The reverse names of a numeric enum are refused.
 *
 * @example
 * enum Level { Low, High }
 * enumOf(Level)(1); // => true
 * enumOf(Level)('Low'); // => false
 */
export function enumOf<const E extends Readonly<Record<string, string | number>>>(
  members: E,
): Through<never, E[keyof E], { [K in keyof E]: Loose<E[K]> }[keyof E]> {
  need(members && typeof members === 'object', 'enumOf', `an enum, got ${typeof members}`);
  const isReverse = ([key, name]: [string, string | number]): boolean =>
    typeof name === 'string' && typeof members[name] === 'number' && String(members[name]) === key;
  return literalGuard(
    Object.entries(members)
      .filter((entry) => !isReverse(entry))
      .map(([, value]) => value),
  );
}
