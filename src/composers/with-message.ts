import { need } from '../core/internal/misuse.js';
import { noted } from './internal/noted.js';

/** Adds nothing to a result, but lets the compiler infer `T` from the `refine` or `pipe` around the call. */
export type RuleContext<T> = [T] extends [unknown] ? never : (value: T) => boolean;

/**
 * The same guard, rule or converter with a message of your own for when it fails.
 *
 * @example
 * refine(isString, withMessage(minLength(8), 'Too short'))('secret'); // => false
 */
export function withMessage<
  G extends ((value: T) => boolean) | { readonly '~convert': unknown },
  // What an inline rule is given, where the place of the call tells.
  T = never,
>(target: G, message: string): G | RuleContext<T>;
// A signature that returns a function makes the compiler type an inline guard beside this call first.
export function withMessage<T>(rule: (value: T) => boolean, message: string): (value: T) => boolean;
export function withMessage(target: unknown, message: string): unknown {
  need(typeof message === 'string', 'withMessage', 'a string as the message');
  return noted('withMessage', target, { message });
}
