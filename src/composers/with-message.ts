import { need } from '../core/internal/misuse.js';
import type { MessageFunction } from '../core/issue.js';
import { noted } from './internal/noted.js';
import type { Hint } from './shape.js';

/** Adds nothing to a result, but lets the compiler infer `T` from the `refine` or `pipe` around the call. */
export type RuleContext<T> = [T] extends [unknown] ? never : (value: T) => boolean;

/**
 * The same guard, rule or converter with a message of your own for when it fails. A function
 * is called when the issue is worded, with what the `message` option gets.
 *
 * @example
 * refine(isString, withMessage(minLength(8), 'Too short'))('secret'); // => false
 * const isText = withMessage(isString, ({ received }) => `Not a ${received}`);
 * parse(7, isText); // throws Not a number
 */
export function withMessage<
  G extends ((value: T) => boolean) | { readonly '~convert': unknown },
  // What an inline rule is given, where the place of the call tells.
  T = never,
>(
  // Being a union also keeps a generic guard, such as `isNonEmptyArray`, as it is inside `refine`.
  target: G | Hint<'a guard, a rule or a converter'>,
  message: string | MessageFunction,
): G | RuleContext<T>;
// A signature that returns a function makes the compiler type an inline guard beside this call first.
export function withMessage<T>(
  rule: (value: T) => boolean,
  message: string | MessageFunction,
): (value: T) => boolean;
export function withMessage(target: unknown, message: string | MessageFunction): unknown {
  if (typeof message === 'function') return noted('withMessage', target, { word: message });
  need(typeof message === 'string', 'withMessage', 'a string or a function as the message');
  return noted('withMessage', target, { message });
}
