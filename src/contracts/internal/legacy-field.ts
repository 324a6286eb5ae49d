import type { Guard } from '../../core/guard.js';
import { hasOwn, type Fields } from '../../core/internal/keys.js';
import { need } from '../../core/internal/misuse.js';
import { definesField } from './defines-field.js';
import { checkedInitial, checkedSetter, type FieldCheck, type Setter } from './field-accessors.js';

interface Accessor {
  readonly get?: (this: unknown) => unknown;
  readonly set?: Setter;
}

/** An accessor in place of a plain field. Once set, it shows as an own enumerable key, as the field would. */
function storage(target: object, key: PropertyKey): Required<Accessor> {
  const slot = Symbol(String(key));
  // A static field has its value by now.
  if (hasOwn(target, key))
    Object.defineProperty(target, slot, { value: (target as Fields)[key], writable: true });
  return {
    get() {
      return (this as Fields)[slot];
    },
    set(value) {
      if (!hasOwn(this as object, key))
        Object.defineProperty(this, key, {
          ...Object.getOwnPropertyDescriptor(target, key),
          enumerable: true,
        });
      Object.defineProperty(this, slot, { value, writable: true });
    },
  };
}

/** The descriptor of a checked field under `experimentalDecorators`. */
export function legacyField(
  target: object,
  key: PropertyKey,
  given: Accessor | undefined,
  guard: Guard<unknown>,
  check: FieldCheck,
): PropertyDescriptor {
  const name = String(key);
  const isStatic = typeof target === 'function';
  if (!given) {
    need(
      isStatic || !definesField(target.constructor, key),
      '@checkedField',
      `to see assignments to ${name}. Write \`accessor ${name}\`, or set useDefineForClassFields to false.`,
    );
    if (isStatic) checkedInitial(target, (target as unknown as Fields)[key], check);
    const { get, set } = storage(target, key);
    return { configurable: true, enumerable: isStatic, get, set: checkedSetter(set, guard, check) };
  }

  const { get, set } = given;
  need(
    set,
    '@checkedField',
    `a field or a setter, and ${name} is neither. For a field, write \`accessor ${name}\`.`,
  );
  // The initial value of an `accessor` goes straight to private storage, so it is first seen when read.
  const seen = new WeakSet<object>();
  const getChecked = get && {
    get(this: object): unknown {
      const value = get.call(this);
      if (!seen.has(this)) checkedInitial(this, value, check);
      seen.add(this);
      return value;
    },
  };
  const setSeen: Setter = function (value) {
    seen.add(this as object);
    set.call(this, value);
  };
  return { ...given, ...getChecked, set: checkedSetter(Object.assign(setSeen, set), guard, check) };
}
