import type { Guard } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import { noted } from './internal/noted.js';

/**
 * The same guard or converter under a name, for messages and schemas.
 *
 * @example
 * named(objectOf({ id: isNumber }), 'User')({ id: 1 }); // => true
 */
export function named<G extends Guard<unknown> | { readonly '~convert': unknown }>(
  guard: G,
  name: string,
): G {
  need(typeof name === 'string' && name, 'named', 'a string as the name');
  return noted('named', guard, { label: name });
}
