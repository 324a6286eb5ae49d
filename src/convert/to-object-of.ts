import type { Flat, Hint } from '../composers/shape.js';
import { kindOf } from '../core/internal/kind-of.js';
import { need } from '../core/internal/misuse.js';
import type { Converted, Converter, ConverterInput, Convertible, Encoded } from './converter.js';
import { objectRun } from './internal/containers/object-run.js';
import { converterOf, stepOf } from './internal/steps/step.js';
import { toOptional } from './to-optional.js';

/** An object of converters or guards, one for each key. */
export type ConverterShape = { readonly [key: string | symbol]: Convertible };

/** The object that a shape of converters gives. */
export type ConvertedObject<S> = Flat<
  {
    -readonly [K in keyof S as S[K] extends { '~optional': true } ? never : K]: Converted<S[K]>;
  } & {
    -readonly [K in keyof S as S[K] extends { '~optional': true } ? K : never]?: Converted<S[K]>;
  }
>;

/** The key `K`, if an input may leave it out. */
type Omittable<S, K extends keyof S> =
  undefined extends ConverterInput<S[K]> ? K : S[K] extends { '~optional': true } ? K : never;

/** The object that a shape of converters is meant for. */
export type ObjectInput<S> = Flat<
  { -readonly [K in keyof S as Exclude<K, Omittable<S, K>>]: ConverterInput<S[K]> } & {
    -readonly [K in keyof S as Omittable<S, K>]?: ConverterInput<S[K]>;
  }
>;

/** The keys of `S` that `encode` may leave out. */
type Unwritten<S> = {
  [
    K in keyof S as undefined extends Encoded<S[K]>
      ? K
      : S[K] extends { '~optional': true }
        ? K
        : never
  ]?: 0;
};

/** The object that `encode` gives for a shape of converters. */
export type EncodedObject<S> = S extends unknown // The condition makes a hover show the keys and not this name.
  ? {
      -readonly [
        K in keyof (Unwritten<S> & Record<Exclude<keyof S, keyof Unwritten<S>>, 0>)
      ]: Encoded<S[K & keyof S]>;
    }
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
): Converter<
  Unknown extends 'keep' ? ConvertedObject<S> & Record<string, unknown> : ConvertedObject<S>,
  ObjectInput<S>,
  Unknown extends 'keep' ? EncodedObject<S> & Record<string, unknown> : EncodedObject<S>
>;
export function toObjectOf<T extends object = never>(
  shape: ConvertersFor<T>,
  options?: { readonly unknownKeys?: UnknownKeys | undefined },
): Converter<T, { [K in keyof T]?: unknown }>;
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
