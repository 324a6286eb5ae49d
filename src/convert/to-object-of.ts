import type { Flat, Hint } from '../composers/shape.js';
import { kindOf } from '../core/internal/kind-of.js';
import { need } from '../core/internal/misuse.js';
import type { Converted, Converter, ConverterInput, Convertible, Encoded } from './converter.js';
import { objectRun } from './internal/containers/object-run.js';
import { converterOf, stepOf } from './internal/steps/step.js';
import { toOptional } from './to-optional.js';

/** An object of converters or guards, one for each key. */
export type ConverterShape = { readonly [key: string | symbol]: Convertible };

/** `Optional`, and the other keys of `S` as required. The index signature serves generic code. */
type KeysWith<S, Optional> = Optional &
  Record<Exclude<keyof S, keyof Optional>, 0> &
  Record<string, 0>;

/** `S` with its optional keys marked. Going by each part `C` lets a generic part's key be read. */
type Modifiers<S, C = S[keyof S]> = C extends { '~optional': true }
  ? KeysWith<S, { [K in keyof S as S[K] extends { '~optional': true } ? K : never]?: 0 }>
  : S;

// A key of a union is optional if it is so in one member. `Pick` keeps the union whole in the
// declarations that older compilers emit, and the condition makes a hover show the keys.
/** The object that a shape of converters gives. */
export type ConvertedObject<S> = S extends unknown
  ? { -readonly [K in keyof Pick<S | Modifiers<S>, keyof (S | Modifiers<S>)>]: Converted<S[K]> }
  : never;

/** The key `K`, if an input may leave it out. */
type Omittable<S, K extends keyof S> =
  undefined extends ConverterInput<S[K]> ? K : S[K] extends { '~optional': true } ? K : never;

/** The object that a shape of converters is meant for. */
export type ObjectInput<S> = Flat<
  { -readonly [K in keyof S as Exclude<K, Omittable<S, K>>]: ConverterInput<S[K]> } & {
    -readonly [K in keyof S as Omittable<S, K>]?: ConverterInput<S[K]>;
  }
>;

/** The object that `encode` gives for a shape of converters. */
export type EncodedObject<S> = S extends unknown
  ? { -readonly [K in keyof Pick<S | Modifiers<S>, keyof (S | Modifiers<S>)>]: Encoded<S[K]> }
  : never;

/** The shape that gives a `T`: a converter or a guard for each key, optional only where the key is. */
type ConvertersFor<T> = [T] extends [never]
  ? ConverterShape
  : {
      readonly [K in keyof T]-?: Record<never, never> extends Pick<T, K>
        ? Convertible<T[K]>
        : | (Convertible<T[K]> & { readonly '~optional'?: never })
          | Hint<'this key is required, and takes a converter or a guard of its type'>;
    };

/** What becomes of the keys that a shape does not list. */
export type UnknownKeys = 'strip' | 'keep' | 'refuse';

/** `T`, with any other key where those are kept. */
type Kept<T, Unknown> = Unknown extends 'keep' ? T & Record<string, unknown> : T;

const UNKNOWN_KEYS: readonly UnknownKeys[] = ['strip', 'keep', 'refuse'];

/**
 * A new object with each listed key converted. Other keys are stripped, unless `unknownKeys` says
 * to keep or refuse them. It also reads a `URLSearchParams` or a `FormData`. `toObjectOf<Settings>(shape)`
 * checks the shape against a type.
 *
 * @example
 * const toQuery = toObjectOf({ page: toInteger, tag: toArrayOf(toText) });
 * convert(new URLSearchParams('page=2&tag=a&x=1'), toQuery); // => { page: 2, tag: ['a'] }
 */
export function toObjectOf<S extends ConverterShape, Unknown extends UnknownKeys = 'strip'>(
  shape: S,
  options?: { readonly unknownKeys?: Unknown | undefined },
): Converter<Kept<ConvertedObject<S>, Unknown>, ObjectInput<S>, Kept<EncodedObject<S>, Unknown>>;
export function toObjectOf<T extends object = never>(
  shape: ConvertersFor<T>,
  options?: { readonly unknownKeys?: UnknownKeys | undefined },
): Converter<T, { [K in keyof T]?: unknown }>;
// No call gets this far. `ReturnType` and `Parameters` read the last signature, so it stands for both.
export function toObjectOf<S extends object = never>(
  shape: S extends ConverterShape ? S : ConvertersFor<S>,
  options?: { readonly unknownKeys?: UnknownKeys | undefined },
): S extends ConverterShape
  ? Converter<ConvertedObject<S>, ObjectInput<S>, EncodedObject<S>>
  : Converter<S, { [K in keyof S]?: unknown }>;
export function toObjectOf(
  shape: ConverterShape,
  options?: { readonly unknownKeys?: UnknownKeys | undefined },
): Converter<unknown> {
  const unknownKeys = options?.unknownKeys ?? 'strip';
  need(
    kindOf(shape) === 'object' && UNKNOWN_KEYS.includes(unknownKeys),
    'toObjectOf',
    'a shape, and unknownKeys of strip, keep or refuse',
  );
  const keys = Reflect.ownKeys(shape);
  const parts = keys.map((key) => shape[key]!);
  const steps = keys.map((key, index) => stepOf(parts[index], `toObjectOf ${String(key)}`));
  return converterOf(objectRun(keys, steps, unknownKeys), {
    kind: 'toObjectOf',
    keys,
    parts,
    unknownKeys,
    make: toObjectOf,
    toOptional,
  });
}
