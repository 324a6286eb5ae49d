import { converterNodeOf, type AnyConverter } from '../core/internal/converter-node.js';
import { setField, type Fields } from '../core/internal/keys.js';
import { need } from '../core/internal/misuse.js';
import type { Converter, Convertible } from './converter.js';
import {
  toObjectOf,
  type ConverterShape,
  type EncodedObject,
  type ObjectInput,
} from './to-object-of.js';
import { transform } from './transform.js';

/**
 * Calls `new Class()` and assigns the converted keys, so that private fields, setters and initial
 * values work. For a constructor with arguments, use `transform`.
 *
 * @example
 * class Point {
 *   x = 0;
 * }
 * convert({ x: '2' }, toInstanceOf(Point, { x: toNumber })) instanceof Point; // => true
 */
export function toInstanceOf<
  T extends object,
  S extends { readonly [K in keyof T]?: Convertible<T[K]> },
>(
  Class: new () => T,
  shape: S & Record<Exclude<keyof S, keyof T>, never>,
  options?: { readonly unknownKeys?: 'strip' | 'refuse' | undefined },
): Converter<T, ObjectInput<S>, EncodedObject<S>> {
  need(typeof Class === 'function', 'toInstanceOf', `a class, got ${typeof Class}`);
  // Kept keys would let the input replace the methods.
  need(
    (options?.unknownKeys as string) !== 'keep',
    'toInstanceOf',
    'unknownKeys of strip or refuse',
  );
  const converter: AnyConverter = transform(
    toObjectOf(shape as ConverterShape, options),
    (fields: Fields) => {
      const instance = new Class();
      for (const key of Reflect.ownKeys(fields)) {
        if (key === '__proto__') setField(instance, key, fields[key]);
        else (instance as Fields)[key] = fields[key];
      }
      return instance;
    },
  );
  // By this, `encode` knows to read the keys of an instance.
  Object.assign(converterNodeOf(converter), { type: Class });
  return converter as Converter<T, never>;
}
