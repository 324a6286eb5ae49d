import type { Guard, GuardArgument, OptionalThrough } from '../core/guard.js';
import { noted } from './internal/noted.js';

/**
 * In a shape, a key that may be missing but, when there, must pass: `undefined` gets no pass.
 *
 * @example
 * objectOf({ nick: exactOptional(isString) })({ nick: undefined }); // => false
 */
export function exactOptional<T, G = Guard<T>>(guard: GuardArgument<T, G>): OptionalThrough<G, T> {
  return noted('exactOptional', guard, { optional: true });
}
