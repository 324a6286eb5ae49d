import { hasOwn } from '../../core/internal/keys.js';
import { need } from '../../core/internal/misuse.js';
import { definesField } from './defines-field.js';
import { checkedInitial, checkedSetter, type CheckedField, type Setter } from './field.js';

/** What a legacy decorator is given. For a plain field, only Babel gives anything. */
export interface LegacyDescriptor {
  readonly get?: (this: object) => unknown;
  readonly set?: Setter;
  /** Babel's: `null` for a field with no initial value. */
  readonly initializer?: ((this: object) => unknown) | null;
}

/** An accessor in place of a plain field. Once set, it shows as an own enumerable key, as the field would. */
function storedField(target: object, key: PropertyKey, field: CheckedField): PropertyDescriptor {
  const slot = Symbol(String(key));
  // A static field has its value by now.
  if (hasOwn(target, key))
    Object.defineProperty(target, slot, { value: Reflect.get(target, key), writable: true });
  function store(this: object, value: unknown): void {
    if (!hasOwn(this, key))
      Object.defineProperty(this, key, {
        ...Object.getOwnPropertyDescriptor(target, key),
        enumerable: true,
      });
    Object.defineProperty(this, slot, { value, writable: true });
  }
  return {
    configurable: true,
    enumerable: typeof target === 'function',
    get(this: object): unknown {
      return Reflect.get(this, slot);
    },
    set: checkedSetter(store, field),
  };
}

/** The advice leaves out `accessor`, which SWC and Babel cannot compile with these decorators. */
function needAssigned(target: object, key: PropertyKey, given?: LegacyDescriptor): void {
  const name = String(key);
  // Babel defines a field that has an initial value on each instance, over any accessor.
  const [isDefined, advice] = given
    ? [given.initializer, 'Give it its initial value in the constructor, or decorate a setter.']
    : [
        definesField(target.constructor, key),
        `Write \`declare ${name}\` and give it its initial value in the constructor, decorate a setter, or set useDefineForClassFields to false.`,
      ];
  need(!isDefined, '@checkedField', `to see assignments to ${name}. ${advice}`);
}

function checkedAccessor(
  given: LegacyDescriptor,
  set: Setter,
  field: CheckedField,
): PropertyDescriptor {
  const { get } = given;
  // The initial value of an `accessor` goes straight to private storage, so it is first seen when read.
  const seen = new WeakSet<object>();
  const getChecked = get && {
    get(this: object): unknown {
      const value = get.call(this);
      if (!seen.has(this)) checkedInitial(this, value, field);
      seen.add(this);
      return value;
    },
  };
  const setSeen: Setter = function (value) {
    seen.add(this);
    set.call(this, value);
  };
  return { ...given, ...getChecked, set: checkedSetter(setSeen, field) };
}

/** The descriptor of a checked field under legacy decorators. */
export function legacyField(
  target: object,
  key: PropertyKey,
  given: LegacyDescriptor | undefined,
  field: CheckedField,
): PropertyDescriptor {
  if (given?.set) return checkedAccessor(given, given.set, field);
  need(
    !given || 'initializer' in given,
    '@checkedField',
    `a field or a setter, and ${String(key)} is neither`,
  );
  if (typeof target !== 'function') {
    needAssigned(target, key, given);
    return storedField(target, key, field);
  }
  const initial: unknown = Reflect.get(target, key);
  const descriptor = storedField(target, key, field);
  // The check finds the parent classes from the setter, so that has to be in place.
  Object.defineProperty(target, key, descriptor);
  checkedInitial(target, initial, field);
  return descriptor;
}
