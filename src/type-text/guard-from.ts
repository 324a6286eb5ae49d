import type { Guard } from '../core/guard.js';
import { need, needGuard } from '../core/internal/misuse.js';
import { parseType } from './internal/parser.js';
import { tokensOf } from './internal/tokens.js';
import type { Scope, TypeTextOptions } from './options.js';

/**
 * The guard for a TypeScript type written in a string. Bad text throws a `SyntaxError` with its
 * `line` and `column`. The compiler cannot see inside the string, so `T` is taken on trust.
 *
 * @example
 * const isPost = guardFrom<{ id: string }>('{ id: Id; tags?: string[] }', { Id: isUuid });
 * isPost({ id: '7' }); // => false
 */
export function guardFrom<T = unknown>(
  text: string,
  scope: Scope = {},
  options: TypeTextOptions = {},
): Guard<T> {
  need(typeof text === 'string', 'guardFrom', `a string, got ${typeof text}`);
  // A flag here is an option in the wrong place, and must not quietly go unheeded.
  need(
    scope && Object.values(scope).every((guard) => typeof guard === 'function'),
    'guardFrom',
    'a scope of guards; options come third',
  );
  for (const [name, guard] of Object.entries(scope)) needGuard(guard, `guardFrom ${name}`);
  return parseType(tokensOf(text), scope, options) as Guard<T>;
}
