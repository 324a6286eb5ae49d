import { isUnion as rootUnion } from '../../composers/is-union.js';
import type { AnyGuard, Guard, Refinement } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import { nodeOf, withNode } from '../../core/internal/node.js';
import type { Marked } from '../../core/narrowing.js';
import { fail, wordingOf } from '../../predicates/internal/assertion-of.js';
import type {
  ErrorMessage,
  GuardValidators,
  Refines,
  RefiningValidators,
  TypeAssertion,
  TypeAssertionOptions,
  Typed,
  TypeGuard,
  TypeGuardOptions,
  TypeValidator,
} from './types.js';

export const isUnion: typeof rootUnion & {
  <T>(...guards: (Guard<T> & { readonly '~refines'?: never })[]): Guard<T>;
  <T>(...guards: AnyGuard<T>[]): Refinement<T>;
} = rootUnion;

/** A `TypeGuard` that accepts only some values of `T`. */
type RefiningGuard<T, Options> = {
  (value: Typed, options: Options | undefined): value is Marked<T, Typed>;
  (value: unknown, options: Options | undefined): value is T;
} & Refinement<T>;

/**
 * A guard that calls the validator with the value and these options. A plain function as the
 * validator is trusted to accept every `T`; one among the options is not.
 */
export function createTypeGuard<T, Options extends TypeGuardOptions | undefined = undefined>(
  validator: TypeValidator & Refines<unknown>,
  options?: Options | TypeGuardOptions,
): RefiningGuard<T, Options>;
export function createTypeGuard<T, Options extends TypeGuardOptions | undefined = undefined>(
  validator: TypeValidator,
  options: (Options | TypeGuardOptions) & RefiningValidators,
): RefiningGuard<T, Options>;
export function createTypeGuard<T, Options extends TypeGuardOptions | undefined = undefined>(
  validator: TypeValidator,
  options?: (Options | TypeGuardOptions) & GuardValidators,
): TypeGuard<T, Options>;
export function createTypeGuard<T, Options extends TypeGuardOptions | undefined = undefined>(
  validator: TypeValidator,
  options?: Options | TypeGuardOptions,
): RefiningGuard<T, Options>;
/* @__NO_SIDE_EFFECTS__ */
export function createTypeGuard(
  validator: TypeValidator,
  options?: TypeGuardOptions,
): Guard<unknown> {
  const check: TypeValidator = needGuard(validator, 'createTypeGuard');
  return withNode((value) => !!(options ? check(value, options) : check(value)), {
    kind: 'opaque',
    label: check.name,
  });
}

/** An assertion that passes the options of each call on to the guard. */
/* @__NO_SIDE_EFFECTS__ */
export function createTypeAssertion<
  T,
  Options extends TypeAssertionOptions | undefined = ErrorMessage,
>(guard: (value: unknown, options: never) => value is T): TypeAssertion<T, Options> {
  const check: TypeValidator = needGuard(guard, 'createTypeAssertion');
  const node = nodeOf(check);
  const expected =
    node.kind === 'type' ? wordingOf(check) : ('label' in node && node.label) || 'valid value';
  return (value, options) => {
    if (!check(value, options)) fail(value, expected, options);
  };
}
