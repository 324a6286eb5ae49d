import type { Flat } from '../composers/shape.js';
import { hasField, setField, type Fields } from '../core/internal/keys.js';
import { kindOf } from '../core/internal/kind-of.js';
import { need } from '../core/internal/misuse.js';
import { below, type Place } from '../inspect/internal/explain/fault.js';
import type { Converted, Converter, ConverterInput, Convertible } from './converter.js';
import { fieldsIn } from './internal/form.js';
import { converterOf, isFull, refuse, runMissing, stepOf, type Job } from './internal/step.js';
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

/** What becomes of the keys that a shape does not list. */
export type UnknownKeys = 'strip' | 'keep' | 'refuse';

/**
 * A new object with each listed key converted. Other keys are stripped, unless `unknownKeys` says
 * to keep or refuse them. It also reads a `URLSearchParams` or a `FormData`.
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
  ObjectInput<S>
> {
  const unknownKeys = options?.unknownKeys ?? 'strip';
  need(
    kindOf(shape) === 'object' && /^(strip|keep|refuse)$/.test(unknownKeys),
    'toObjectOf',
    'a shape, and unknownKeys of strip, keep or refuse',
  );
  const keys = Reflect.ownKeys(shape);
  const parts = keys.map((key) => shape[key]!);
  const steps = keys.map((key, index) => stepOf(parts[index], `toObjectOf ${String(key)}`));
  // A key that `Object.prototype` has cannot simply be assigned.
  const plainKeys = keys.map((key) => !(key in Object.prototype) && key);
  const isList = (key: string): unknown => steps[keys.indexOf(key)]?.isList?.();

  /** The plain path. */
  function runKey(index: number, fields: Fields, output: Fields, at: Place, job: Job): void {
    const key = keys[index]!;
    const step = steps[index]!;
    if (hasField(fields, key)) setField(output, key, step.run(fields[key], below(at, key), job));
    else if (!step.optional) setField(output, key, runMissing(step, below(at, key), job));
  }

  return converterOf(
    (value, at, job) => {
      const fields = fieldsIn(value, isList);
      if (!fields) return refuse(value, at, job, 'record', 'wrong_type');
      const output: Fields = {};
      const start = job.faults.length;
      let index = 0;
      // The fast path, while the keys come in the shape's order: inside `for...in` the engine loads by index.
      for (const key in fields) {
        const found = key === plainKeys[index] ? index : plainKeys.indexOf(key, index);
        if (found < 0 || !Object.prototype.hasOwnProperty.call(fields, key) || isFull(job, start))
          break;
        while (index < found) runKey(index++, fields, output, at, job);
        output[key] = steps[index++]!.run(fields[key], below(at, key), job);
      }
      while (index < keys.length && !isFull(job, start)) runKey(index++, fields, output, at, job);
      if (unknownKeys !== 'strip') {
        for (const key of Object.keys(fields)) {
          if (keys.includes(key) || isFull(job, start)) continue;
          if (unknownKeys === 'keep') setField(output, key, fields[key]);
          else refuse(fields[key], below(at, key), job, 'nothing', 'unknown_key');
        }
      }
      return output;
    },
    { kind: 'toObjectOf', keys, parts, unknownKeys, make: toObjectOf, toOptional },
  );
}
