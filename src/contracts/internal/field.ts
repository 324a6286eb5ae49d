import { exactOptional } from '../../composers/exact-optional.js';
import { isIntersection } from '../../composers/is-intersection.js';
import type { Guard } from '../../core/guard.js';
import { nodeOf } from '../../core/internal/node.js';

/** Reports a value that a field may not hold. */
type FieldCheck = (self: object, value: unknown) => void;

/** One `@checkedField`, on top of any that stand closer to the same declaration. */
export interface CheckedField {
  /** The guards of the declaration so far, as one. */
  readonly guard: Guard<unknown>;
  /** The checks of the declaration so far, each under its own settings. */
  readonly rules: readonly FieldCheck[];
  /** Whether it is a setter that assigns through `super`, perhaps another value than it was given. */
  readonly delegates: boolean;
  /** What this decorator adds. The first one adds the rules of the parent classes too. */
  readonly check: FieldCheck;
}

/** A setter that says what it checks. Subclasses and `guardOfClass` find the fields by this. */
export interface Setter {
  (this: object, value: unknown): void;
  /** Another copy of the package may set and read only this. */
  '~field'?: Guard<unknown>;
  '~declared'?: CheckedField;
}

/** An object and its prototypes, nearest first. */
export function chainOf(start: unknown): object[] {
  const chain: object[] = [];
  for (let link = start; isLink(link); link = Reflect.getPrototypeOf(link)) chain.push(link);
  return chain;
}

const isLink = (value: unknown): value is object => Object(value) === value;

export function setterOf(link: object, key: PropertyKey): Setter | undefined {
  const descriptor: { set?: Setter } | undefined = Object.getOwnPropertyDescriptor(link, key);
  return descriptor?.set;
}

/** A standard decorator is not told its class, so the parents are found from the first instance. */
function withInherited(rule: FieldCheck, key: PropertyKey): FieldCheck {
  let inherited: readonly FieldCheck[] | undefined;
  return (self, value) => {
    rule(self, value);
    if (!inherited) {
      const rules = chainOf(self).flatMap(
        (link) => setterOf(link, key)?.['~declared']?.rules ?? [],
      );
      const own = rules.lastIndexOf(rule);
      inherited = own < 0 ? [] : rules.slice(own + 1);
    }
    for (const check of inherited) check(self, value);
  };
}

/** The two guards of one field. It may be missing only if both allow that. */
export function bothOf(earlier: Guard<unknown> | undefined, guard: Guard<unknown>): Guard<unknown> {
  if (!earlier || earlier === guard) return guard;
  const both = isIntersection(earlier, guard);
  return nodeOf(earlier).optional && nodeOf(guard).optional ? exactOptional(both) : both;
}

/** `set` is the setter that is decorated. A plain field has none. */
export function fieldOf(
  key: PropertyKey,
  guard: Guard<unknown>,
  rule: FieldCheck,
  set?: Setter,
): CheckedField {
  const earlier = set?.['~declared'];
  const delegates = earlier?.delegates ?? /\bsuper\s*[.[]/.test(String(set));
  return {
    guard: bothOf(set?.['~field'], guard),
    rules: [rule, ...(earlier?.rules ?? [])],
    delegates,
    check: earlier || delegates ? rule : withInherited(rule, key),
  };
}

export function checkedSetter(set: Setter, field: CheckedField): Setter {
  const { guard, check } = field;
  return Object.assign(
    function (this: object, value: unknown): void {
      check(this, value);
      set.call(this, value);
    },
    { '~field': guard, '~declared': field },
  );
}

/** A field with no initial value starts as `undefined`, which is no fault of the class. */
export function checkedInitial(self: object, value: unknown, { check }: CheckedField): unknown {
  if (value !== undefined) check(self, value);
  return value;
}
