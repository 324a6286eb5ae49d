import type { Guard, RefinedGuard } from '../core/guard.js';
import type { DeclaredKeys, Flat, Hint, ObjectGuard, WithRest } from './shape.js';

/** The fields `T`, as open as the object type `From`. */
export type Derived<From, T> = string extends keyof From
  ? WithRest<Flat<T>, From[string & keyof From]>
  : Flat<T>;

/** A converter, as far as the root needs to know one. */
export interface ConverterOutline<Output, Input = unknown, Written = unknown> {
  readonly '~convert': unknown;
  readonly '~types': {
    readonly output: Output;
    readonly input: Input;
    readonly encoded?: readonly [Written] | object;
  };
}

/**
 * Lets a parameter take a converter for `T` too, whose '~types' it learns as `Types`. For a guard,
 * even a generic one, `Types` stays `unknown`, and so it does under `Parameters` and `ReturnType`.
 */
export type ConverterArgument<T, Types> = unknown extends Types
  ? never
  : ConverterOutline<T> & { readonly '~types': Types };

/** A guard or a converter for the object type `T`, from which others are derived. */
export type Derivable<T> = Guard<T> | ConverterOutline<T>;

/** Refuses a guard with rules about the whole object, which may read the keys that change. */
export interface WithoutRules {
  readonly '~rules'?: Hint<'its rules may read any key, so derive first and refine afterwards'>;
}

// These look at the keys of `G`. Testing `G` itself would walk a whole chain of derived types each time.

/** The keys because of which the guard `G` for `T` is a `Refinement`. */
export type KeysRefinedBy<G, T> = '~keys' extends keyof G
  ? G['~keys']
  : '~unsure' extends keyof G
    ? keyof T | '...'
    : never;

/** What the converter `G` reads. */
export type InputOf<G> = '~types' extends keyof G
  ? G['~types'][keyof G['~types'] & 'input']
  : never;

/** What `encode` gives for the converter `G`. */
export type EncodedOf<G> = '~types' extends keyof G
  ? G extends ConverterOutline<unknown, infer Input, infer Written>
    ? unknown extends Written
      ? Input
      : Written
    : never
  : never;

/**
 * What is derived from `G`, which is for `From`: a guard for `T` whose keys `K` are refined, or a
 * converter that reads `Input` and is encoded as `Written`. One that reads text or a form, and not
 * the keys, goes on doing so.
 */
export type Rebuilt<G, From, T, K, Input, Written = unknown> = '~types' extends keyof G
  ? ConverterOutline<
      T,
      keyof DeclaredKeys<From> extends keyof DeclaredKeys<InputOf<G>> ? Input : InputOf<G>,
      keyof DeclaredKeys<From> extends keyof DeclaredKeys<EncodedOf<G>> ? Written : EncodedOf<G>
    >
  : '~rules' extends keyof G
    ? RefinedGuard<T>
    : ObjectGuard<T, K>;

/** The listed keys `K`, or all keys if there is no list. */
export type ListedOrAll<K> = [K] extends [never] ? PropertyKey : K;
