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
