import { need } from '../core/internal/misuse.js';
import type { AnyContract, Callable, Contract } from './contract.js';
import { memberName } from './internal/names.js';
import { wrap } from './internal/wrap.js';

/** `never` unless the contract `C` fits a function of type `F`. */
type ContractFit<C, F> = C extends Contract<F> ? unknown : never;

/** A decorator for methods that fit the contract `C`: standard, or under `experimentalDecorators`. */
export interface CheckedMethodDecorator<C> {
  <F extends Callable>(method: F, context: { readonly kind: 'method' } & ContractFit<C, F>): F;
  <F extends Callable>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<F> & ContractFit<C, F>,
  ): TypedPropertyDescriptor<F>;
}

/**
 * `checked` as a decorator, standard or under `experimentalDecorators`.
 *
 * @example
 * class Cart {
 *   @checkedMethod({ args: [isInteger] })
 *   add(count: number) {}
 * }
 * new Cart().add(0.5); // throws Cart.add: Expected integer at arguments[0], got number
 */
export function checkedMethod<const C extends AnyContract>(contract: C): CheckedMethodDecorator<C> {
  return ((
    target: unknown,
    context: { kind: string; name: PropertyKey } | PropertyKey,
    descriptor?: PropertyDescriptor,
  ) => {
    const isStandard = typeof context === 'object';
    const key = isStandard ? context.name : context;
    const method: unknown = isStandard ? context.kind === 'method' && target : descriptor?.value;
    need(
      typeof method === 'function',
      '@checkedMethod',
      `a method, and ${String(key)} is not one. For a function in a field, call checked.`,
    );
    const value = wrap(method as Callable, contract, '@checkedMethod', (self) =>
      memberName(self, key),
    );
    return isStandard ? value : { ...descriptor, value };
  }) as CheckedMethodDecorator<C>;
}
