import { guardOfFields } from '../composers/internal/object-node.js';
import type { Guard, Refinement } from '../core/guard.js';
import { need } from '../core/internal/misuse.js';
import type { Callable } from './contract.js';
import { bothOf, chainOf, setterOf } from './internal/field.js';

/** The public members of `T` that are not functions. The compiler cannot tell which are decorated. */
export type DataOf<T> = { [K in keyof T as T[K] extends Callable ? never : K]: T[K] };

/**
 * The object guard made of a class's checked public fields, inherited ones included. Its
 * type cannot tell what the fields' guards refuse, so failing it rules nothing out.
 *
 * @example
 * class User {
 *   @checkedField(isInteger) accessor id = 0;
 * }
 * guardOfClass(User)(JSON.parse('{"id":7}')); // => true
 */
export function guardOfClass<T extends object>(
  Class: abstract new (...args: never) => T,
): Refinement<DataOf<T>> {
  need(typeof Class === 'function', 'guardOfClass', `a class, got ${typeof Class}`);
  const fields = new Map<string | symbol, Guard<unknown>>();
  for (const link of chainOf(Class.prototype).reverse()) {
    for (const key of Reflect.ownKeys(link)) {
      const set = setterOf(link, key);
      const guard = set?.['~field'];
      if (!guard) continue;
      const parent = set['~declared']?.delegates ? undefined : fields.get(key);
      fields.set(key, bothOf(parent, guard));
    }
  }
  need(fields.size, 'guardOfClass', `a class with a @checkedField, and ${Class.name} has none`);
  return guardOfFields([...fields], undefined);
}
