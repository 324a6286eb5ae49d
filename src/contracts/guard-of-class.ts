import { guardOfFields } from '../composers/internal/object-node.js';
import type { Guard } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import type { Check } from '../core/internal/node.js';
import type { Callable } from './contract.js';
import type { Setter } from './internal/field-accessors.js';

/** The public members of `T` that are not functions. The compiler cannot tell which are decorated. */
export type DataOf<T> = { [K in keyof T as T[K] extends Callable ? never : K]: T[K] };

/**
 * The object guard made of a class's checked public fields, inherited ones included.
 *
 * @example
 * class User {
 *   @checkedField(isInteger) accessor id = 0;
 * }
 * guardOfClass(User)(JSON.parse('{"id":7}')); // => true
 */
export function guardOfClass<T extends object>(
  Class: abstract new (...args: never) => T,
): Guard<DataOf<T>> {
  need(typeof Class === 'function', 'guardOfClass', `a class, got ${typeof Class}`);
  const chain: object[] = [];
  for (
    let link = Class.prototype as object | null;
    link;
    link = Object.getPrototypeOf(link) as object | null
  )
    chain.unshift(link);
  const fields = new Map<string | symbol, Check>();
  for (const link of chain) {
    for (const key of Reflect.ownKeys(link)) {
      const descriptor: { set?: Setter } = Object.getOwnPropertyDescriptor(link, key)!;
      const guard = descriptor.set?.['~field'];
      if (guard) fields.set(key, guard);
    }
  }
  need(fields.size, 'guardOfClass', `a class with a @checkedField, and ${Class.name} has none`);
  return guardOfFields([...fields], undefined);
}
