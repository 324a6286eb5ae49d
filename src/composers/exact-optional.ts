import type { Guard, OptionalGuard } from '../core/guard.js';
import { noted } from './internal/noted.js';

/**
 * In a shape, a key that may be missing but, when there, must pass: `undefined` gets no pass.
 *
 * @example
 * objectOf({ nick: exactOptional(isString) })({ nick: undefined }); // => false
 */
export function exactOptional<T>(guard: Guard<T>): OptionalGuard<T> {
  return noted('exactOptional', guard, { optional: true });
}
