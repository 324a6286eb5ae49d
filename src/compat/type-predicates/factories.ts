import { isUnion as rootUnion } from '../../composers/is-union.js';
import type { Guard, Infer } from '../../core/guard.js';
import { needGuard } from '../../core/internal/misuse.js';
import { nodeOf, withNode } from '../../core/internal/node.js';
import { fail } from '../../predicates/internal/assertion-of.js';
import type {
  ErrorMessage,
  TypeAssertion,
  TypeAssertionOptions,
  TypeGuard,
  TypeGuardOptions,
  TypeValidator,
} from './types.js';

export const isUnion: {
  <G extends readonly Guard<unknown>[]>(...guards: G): Guard<Infer<G[number]>>;
  <T>(...guards: Guard<T>[]): Guard<T>;
} = rootUnion;

/** A guard that calls the validator with the value and these options. */
/* @__NO_SIDE_EFFECTS__ */
export function createTypeGuard<T, Options extends TypeGuardOptions | undefined = undefined>(
  validator: TypeValidator,
  options?: Options | TypeGuardOptions,
): TypeGuard<T, Options> {
  const check = needGuard(validator, 'createTypeGuard') as TypeValidator;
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
  const check = needGuard(guard, 'createTypeAssertion') as TypeValidator;
  const node = nodeOf(check);
  const expected =
    node.kind === 'type' ? node.name : ('label' in node && node.label) || 'valid value';
  return (value, options) => {
    if (!check(value, options)) fail(value, expected, options);
  };
}
