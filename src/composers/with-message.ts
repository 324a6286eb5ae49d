import { need } from '../core/internal/misuse.js';
import { noted } from './internal/noted.js';

/**
 * The same guard or rule with a message of your own for when it fails.
 *
 * @example
 * refine(isString, withMessage(minLength(8), 'Too short'))('secret'); // => false
 */
export function withMessage<G extends (value: never) => boolean>(
  guardOrRule: G,
  message: string,
): G {
  need(typeof message === 'string', 'withMessage', 'a string as the message');
  return noted('withMessage', guardOrRule, { message });
}
