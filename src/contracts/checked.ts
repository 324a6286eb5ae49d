import { need } from '../core/internal/misuse.js';
import type { Callable, Contract } from './contract.js';
import { wrap } from './internal/wrap.js';

/**
 * A function of the same type that checks its arguments and its result.
 *
 * @example
 * const repeat = (text: string, count: number) => text.repeat(count);
 * const safeRepeat = checked(repeat, { args: [isString, isInteger], returns: isString });
 * safeRepeat('a', 1.5); // throws repeat: Expected integer at arguments[1], got number
 */
export function checked<F extends CallableFunction>(fn: F, contract: Contract<F>): F {
  need(typeof fn === 'function', 'checked', `a function, got ${typeof fn}`);
  const name = (): string => fn.name || 'anonymous function';
  return wrap(fn as unknown as Callable, contract, 'checked', name) as unknown as F;
}
