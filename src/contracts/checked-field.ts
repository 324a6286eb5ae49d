import type { Guard } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import type { ContractSettings } from './contract.js';
import {
  checkedInitial,
  checkedSetter,
  fieldOf,
  type CheckedField,
  type Setter,
} from './internal/field.js';
import { issuesAt } from './internal/issues-at.js';
import { legacyField, type LegacyDescriptor } from './internal/legacy-field.js';
import { ownerName } from './internal/names.js';
import { policyOf } from './internal/settings.js';

/** `never` unless a guard for `T` fits a field of type `Declared`. */
type FieldFit<T, Declared> = [T] extends [Declared] ? unknown : never;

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
 * decorate a setter. Where a subclass decorates the field again, both guards apply.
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

  function fieldAt(key: PropertyKey, set?: Setter): CheckedField {
    function rule(self: object, value: unknown): void {
      if (!isOn() || guard(value)) return;
      fail(ownerName(self) || 'anonymous class', issuesAt(value, guard, key, String(key)));
    }
    return fieldOf(key, guard, rule, set);
  }

  function standard(target: unknown, { kind, name }: ClassMemberDecoratorContext): unknown {
    switch (kind) {
      case 'setter': {
        const set = target as Setter;
        return checkedSetter(set, fieldAt(name, set));
      }
      case 'accessor': {
        const { set } = target as { set: Setter };
        const field = fieldAt(name, set);
        return {
          set: checkedSetter(set, field),
          init(this: object, value: unknown): unknown {
            return checkedInitial(this, value, field);
          },
        };
      }
      case 'field':
        throw TypeError(
          `@checkedField needs to see assignments to ${String(name)}. Write \`accessor ${String(name)}\`.`,
        );
      case 'method':
      case 'getter':
      default:
        throw TypeError(
          `@checkedField needs a field or a setter, and ${String(name)} is a ${kind}`,
        );
    }
  }

  function decorator(
    target: object,
    context: ClassMemberDecoratorContext | PropertyKey,
    descriptor?: LegacyDescriptor,
  ): unknown {
    if (typeof context === 'object') return standard(target, context);
    return legacyField(target, context, descriptor, fieldAt(context, descriptor?.set));
  }
  return decorator as CheckedFieldDecorator<T>;
}
