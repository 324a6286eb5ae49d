import type { Guard } from '../core/guard.js';
import { need, needGuard } from '../core/internal/misuse.js';
import type { ContractSettings } from './contract.js';
import {
  checkedInitial,
  checkedSetter,
  type FieldCheck,
  type Setter,
} from './internal/field-accessors.js';
import { issuesAt } from './internal/issues-at.js';
import { legacyField } from './internal/legacy-field.js';
import { ownerName } from './internal/names.js';
import { policyOf } from './internal/settings.js';

/** `never` unless a guard for `T` fits a field of type `Field`. */
type FieldFit<T, Field> = [T] extends [Field] ? unknown : never;

/** A decorator for fields that can hold a `T`: standard, or under `experimentalDecorators`. */
export interface CheckedFieldDecorator<T> {
  <This, V>(
    target: ClassAccessorDecoratorTarget<This, V>,
    context: ClassAccessorDecoratorContext<This, V> & FieldFit<T, V>,
  ): ClassAccessorDecoratorResult<This, V>;
  <This, V>(
    setter: (this: This, value: V) => void,
    context: ClassSetterDecoratorContext<This, V> & FieldFit<T, V>,
  ): void;
  <O extends object, K extends string | symbol>(
    target: O,
    key: K & (K extends keyof O ? FieldFit<T, O[K]> : unknown),
    descriptor?: PropertyDescriptor,
  ): void;
}

/**
 * Checks a field's initial value and each assignment to it. Write the field with `accessor`, or
 * decorate a setter.
 *
 * @example
 * class Account {
 *   @checkedField(isEmail) accessor email = 'ops@example.org';
 * }
 * Object.assign(new Account(), { email: '' }); // throws Account: Expected email address at email, got string
 */
export function checkedField<T>(
  guard: Guard<T>,
  settings: ContractSettings = {},
): CheckedFieldDecorator<T> {
  needGuard(guard, '@checkedField');
  const { isOn, fail } = policyOf(settings, '@checkedField');

  return ((
    target: object,
    context: { kind: string; name: PropertyKey } | PropertyKey,
    descriptor?: PropertyDescriptor,
  ) => {
    const key = typeof context === 'object' ? context.name : context;
    const name = String(key);
    const check: FieldCheck = (self, value) => {
      if (!isOn() || guard(value)) return;
      fail(ownerName(self) || 'anonymous class', issuesAt(value, guard, key, name));
    };
    if (typeof context !== 'object') return legacyField(target, key, descriptor, guard, check);
    if (context.kind === 'setter') return checkedSetter(target as Setter, guard, check);
    need(
      context.kind === 'accessor',
      '@checkedField',
      `to see assignments to ${name}. Write \`accessor ${name}\`.`,
    );
    return {
      set: checkedSetter((target as { set: Setter }).set, guard, check),
      init(this: unknown, value: unknown): unknown {
        return checkedInitial(this, value, check);
      },
    };
  }) as CheckedFieldDecorator<T>;
}
