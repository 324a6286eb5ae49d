import type { Guard, RefinedMembers } from '../core/guard.js';
import { need, needGuard } from '../core/internal/misuse.js';
import { withNode, type Check } from '../core/internal/node.js';

/** The names of a list of rules, which keep two differently refined types apart. */
export type RuleNames<R> = R extends { readonly '~rule': infer Name extends string }
  ? Name
  : 'rule';

/** The names that `V` has been refined with. */
export type MarkNames<V> = V extends unknown
  ? '~refined' extends keyof V
    ? keyof NonNullable<V['~refined']> & string
    : never
  : never;

/** A refined guard. On a value that is refined already it adds a new mark, so that no branch is lost. */
export interface RefinedGuard<T> {
  <V>(
    value: [MarkNames<V>] extends [never] ? never : V,
  ): value is typeof value & RefinedMembers<T, `${MarkNames<V>}+`>;
  (value: unknown): value is T;
}

/**
 * A value that passes the guard and then every rule. A rule is any function from the value to a
 * boolean, and runs only on values that the guard has passed.
 *
 * @example
 * refine(isString, minLength(2), (text) => text !== 'no')('ok'); // => true
 */
export function refine<
  // The defaults let the compiler's first pass through, before it has typed an inline guard.
  T = never,
  R extends readonly ((value: T) => boolean)[] = ((value: T) => boolean)[],
>(
  guard: Guard<T>,
  ...tests: R
): RefinedGuard<
  // The detour keeps the place where the result is used from making `T` wider than the guard's type.
  RefinedMembers<[T][T extends unknown ? 0 : never], RuleNames<R[number]>>
> {
  needGuard(guard, 'refine');
  for (const test of tests)
    need(typeof test === 'function', 'refine', `a rule, got ${typeof test}`);
  const rules = tests as readonly Check[];
  return withNode(
    (value) => {
      if (!guard(value)) return false;
      for (let index = 0; index < rules.length; index++) if (!rules[index]!(value)) return false;
      return true;
    },
    { kind: 'refine', guard, rules },
  );
}
