import type { Guard } from '../core/guard.js';
import { fieldsOf, guardOfFields, objectNodeOf } from './internal/object-node.js';
import { objectGuard } from './internal/object-guard.js';
import type { DeclaredKeys, Derived, ObjectOf, Shape } from './shape.js';

/** The keys of `T` and of `U`, where those of `U` win. */
export type Extended<T, U> = Derived<
  string extends keyof T ? T : '~refined' extends keyof T ? T : U,
  Omit<DeclaredKeys<T>, keyof DeclaredKeys<U>> & DeclaredKeys<U>
>;

/**
 * An object guard with more keys, from a shape or another object guard. A repeated key takes the
 * new guard. Other keys follow the first guard, or the second if the first ignores them.
 *
 * @example
 * extend(objectOf({ id: isNumber }), { name: isString })({ id: 1 }); // => false
 */
export function extend<T extends object, U extends object>(
  guard: Guard<T>,
  more: Guard<U>,
): Guard<Extended<T, U>>;
export function extend<T extends object, S extends Shape>(
  guard: Guard<T>,
  more: S,
): Guard<Extended<T, ObjectOf<S>>>;
export function extend(guard: Guard<object>, more: object): Guard<unknown> {
  const base = objectNodeOf(guard, 'extend');
  const added = objectNodeOf(
    typeof more === 'function' ? more : objectGuard('extend', more),
    'extend',
  );
  return guardOfFields(
    [...new Map([...fieldsOf(base), ...fieldsOf(added)])],
    base.rest ?? added.rest,
  );
}
