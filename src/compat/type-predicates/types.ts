import type { Guard, Refinement } from '../../core/guard.js';
import type { Primitive } from '../../core/value-types.js';

/** A check of an item or a key. It also gets the position and the whole list. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that a guard with options fits
export type TypeValidator = (value: unknown, ...more: any[]) => boolean;

export interface ValueValidator {
  valueValidator: TypeValidator;
}

export interface KeyValidator {
  keyValidator: TypeValidator;
}

export interface ErrorMessage {
  message: string | undefined;
}

export type TypeGuardOptions = Partial<KeyValidator & ValueValidator>;

export type TypeAssertionOptions = Partial<ErrorMessage> & TypeGuardOptions;

export type TypeGuard<T, Options extends TypeGuardOptions | undefined = undefined> = (
  value: unknown,
  options?: Options,
) => value is T;

export type TypeAssertion<T, Options extends TypeAssertionOptions | undefined = undefined> = (
  value: unknown,
  options?: Options,
) => asserts value is T;

export type AsyncFunction<T = unknown> = (...args: unknown[]) => Promise<T>;

export type TypedGeneratorFunction<Yield, Return, Next> = (
  ...args: unknown[]
) => Generator<Yield, Return, Next>;

export type TypedAsyncGeneratorFunction<Yield, Return, Next> = (
  ...args: unknown[]
) => AsyncGenerator<Yield, Return, Next>;

// The types below serve this entry's signatures. Users' declaration files have to be able to name them.

/**
 * Any value whose type is known. A call with type arguments cannot infer its value's type, so this
 * stands in for it, and an `unknown` value goes on to a plainer signature.
 */
export type Typed = object | Primitive;

/** What tells a composer that a guard accepts only some values of `T`. */
export type Refines<T> = Pick<Refinement<T>, '~refines' | '~unsure'>;

/** Options with a validator that accepts only some values of its type. */
export type RefiningValidators =
  { valueValidator: Refines<unknown> } | { keyValidator: Refines<unknown> };

/** Options whose validators are all guards. */
export type GuardValidators = { valueValidator?: Guard<unknown>; keyValidator?: Guard<unknown> };
