import type { Guard, GuardArgument, Proved, RefinedGuard } from '../core/guard.js';
import { needGuard } from '../core/internal/misuse.js';
import { nodeOf, type Check } from '../core/internal/node.js';
import type { Matched, Settled } from '../core/narrowing.js';
import { withParts } from '../core/internal/parts.js';
import { needTest } from './internal/need-test.js';

/** The names of a list of rules. */
export type RuleNames<R> = R extends { readonly '~rule': infer Name extends string }
  ? Name
  : 'rule';

/** `T` after the rules `R`, of which those that are type predicates narrow it. */
export type AfterRules<T, R> = R extends readonly [infer First, ...infer Later]
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other parameter admits every predicate
    AfterRules<First extends (value: any) => value is infer U ? Matched<T, U> : T, Later>
  : T;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only shown, as in `GuardOnly`
type RuleOnly<T, Advice> = (value: T) => boolean;

/** A rule that refuses `undefined` must not be got round by leaving the key out. */
function mayBeMissing(guard: Check, refined: Check): boolean {
  try {
    return !guard(undefined) || refined(undefined);
  } catch {
    return false;
  }
}

/**
 * A value that passes the guard and then every rule. A rule is any function from the value to a
 * boolean, and runs only on values that the guard has passed. An optional guard stays optional, unless
 * its rules, which are asked once here, refuse `undefined`.
 *
 * @example
 * refine(isString, minLength(2), (text) => text !== 'no')('ok'); // => true
 */
export function refine<
  // The defaults let the compiler's first pass through, before it has typed an inline guard.
  T = never,
  R extends readonly ((value: Proved<Settled<T>, G>) => boolean)[] = never[],
  G = Guard<T>,
>(
  guard: GuardArgument<T, G, 'for a converter, use pipe'>,
  // The second member is what types a rule inside `withMessage`.
  ...tests: R | RuleOnly<Proved<Settled<T>, G>, 'for a converter, use pipe'>[]
): RefinedGuard<AfterRules<Proved<Settled<T>, G>, R>> &
  (G extends { '~optional': true } ? { readonly '~optional': true } : unknown) {
  needGuard(guard, 'refine');
  const rules = (tests as readonly unknown[]).map((test) => needTest(test, 'refine', 'a rule'));
  function check(value: unknown): boolean {
    if (!guard(value)) return false;
    for (let index = 0; index < rules.length; index++) if (!rules[index]!(value)) return false;
    return true;
  }
  const optional = nodeOf(guard).optional && mayBeMissing(guard, check);
  return withParts(check, { kind: 'refine', guard, rules, optional }, [guard, ...rules]);
}
