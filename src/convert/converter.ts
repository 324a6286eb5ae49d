import type { Guard } from '../core/guard.js';

/**
 * Turns loose input into an `Output`. `Input` is the type of the values that it is meant for, and
 * `Written` the part of it that `encode` gives, where that is known.
 */
export interface Converter<Output, Input = unknown, Written = unknown> {
  /** For the functions of this entry only. */
  readonly '~convert': unknown;
  /** Exists in types only. */
  readonly '~types': {
    readonly output: Output;
    readonly input: Input;
    // Beside `object`, it can be inferred but never decides whether one converter passes for another.
    readonly encoded?: readonly [Written] | object;
  };
}

/** A converter whose key may be missing from the result, or whose item from the end of a tuple. */
export interface OptionalConverter<Output, Input = unknown, Written = unknown> extends Converter<
  Output,
  Input,
  Written
> {
  /** Exists in types only. */
  readonly '~optional': true;
}

/** A converter, or a guard, which passes its value on unchanged. */
export type Convertible<Output = unknown> = Converter<Output> | Guard<Output>;

// `Infer`, spelled out: the declarations of a program that imports only this entry cannot name it.
/** The type that a converter gives. */
export type Converted<C> =
  C extends Guard<infer T>
    ? T
    : (C extends { readonly '~types': { readonly output: infer T } } ? [T] : [never])[0];

/** The type of the values that a converter is meant for. */
export type ConverterInput<C> =
  C extends Converter<unknown, infer Input> ? Input : C extends Guard<infer T> ? T : never;

/** The type that `encode` gives. For an annotation that does not say, it is the type of the input. */
export type Encoded<C> =
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- spares the compiler two comparisons
  C extends Converter<any, any, infer Written>
    ? unknown extends Written
      ? ConverterInput<C>
      : Written
    : Converted<C>;
