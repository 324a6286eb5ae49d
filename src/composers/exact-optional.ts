import type { Guard, GuardArgument, OptionalThrough, Proved, UnsureOf } from '../core/guard.js';
import { noted } from './internal/noted.js';

/** `undefined`, which an optional key's type holds unless `exactOptionalPropertyTypes` is on. */
export type ImpliedUndefined = { key: undefined } extends { key?: 0 } ? undefined : never;

/**
 * In a shape, a key that may be missing but, when there, must pass: `undefined` gets no pass.
 *
 * @example
 * objectOf({ nick: exactOptional(isString) })({ nick: undefined }); // => false
 */
export function exactOptional<T, G = Guard<T>>(
  guard: GuardArgument<T, G, 'for a converter, use toOptional'>,
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- `never` only under this project's options
): OptionalThrough<G, Proved<T, G>, UnsureOf<G> | Exclude<ImpliedUndefined, T>> {
  return noted('exactOptional', guard, { optional: true });
}
