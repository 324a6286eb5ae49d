import type { AnyGuard, Infer, Like } from '../core/guard.js';
import type { Primitive } from '../core/value-types.js';
import { noted } from './internal/noted.js';

/** `Readonly`, which also knows maps and sets. */
export type ReadonlyOf<T> = unknown extends T
  ? T
  : T extends Primitive | ((...args: never) => unknown)
    ? T
    : T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<K, V> & Marks<T>
      : T extends ReadonlySet<infer M>
        ? ReadonlySet<M> & Marks<T>
        : T extends readonly (infer Item)[]
          ? unknown extends Marks<T>
            ? Readonly<T>
            : readonly Item[] & Marks<T>
          : Readonly<T>;

/** The type-level marks of `T`. */
export type Marks<T> = [keyof T & ('~refined' | '~brand')] extends [never]
  ? unknown
  : Pick<T, keyof T & ('~refined' | '~brand')>;

/**
 * The same check with a readonly type, one level deep. The value is not frozen.
 *
 * @example
 * readonly(arrayOf(isString))(['a']); // => true
 */
export function readonly<G extends AnyGuard>(guard: G): Like<G, ReadonlyOf<Infer<G>>> {
  return noted('readonly', guard, { readonly: true });
}
