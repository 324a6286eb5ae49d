import type { Guard } from '../../core/guard.js';
import { hasOwn } from '../../core/internal/keys.js';
import { need, needGuard } from '../../core/internal/misuse.js';
import { explain } from '../../inspect/explain/explain.js';
import { isAsyncFunction } from '../../predicates/function/is-async-function.js';
import { isPromiseLike } from '../../predicates/object/is-promise-like.js';
import type { AnyContract, Callable } from '../contract.js';
import { argumentCheck } from './arguments.js';
import { policyOf } from './settings.js';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

const KEYS: Record<keyof AnyContract, true> = {
  args: true,
  rest: true,
  exactArgs: true,
  returns: true,
  resolves: true,
  name: true,
  enabled: true,
  onFailure: true,
};

/** Gives `wrapper` the name, the length and the other own properties of a function. */
export function disguised(wrapper: Method, original: Callable): Method {
  for (const key of Reflect.ownKeys(original)) {
    if (key !== 'arguments' && key !== 'caller')
      Reflect.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(original, key)!);
  }
  return wrapper;
}

/** `nameOf` is asked only on a failure, with the `this` of the call. */
export function wrap(
  fn: Callable,
  contract: AnyContract,
  where: string,
  nameOf: (self: unknown) => string,
  isAsync = isAsyncFunction(fn),
): Method {
  need(contract && typeof contract === 'object', where, `a contract, got ${typeof contract}`);
  // A misspelt key would leave its part unchecked.
  for (const key of Object.keys(contract))
    need(hasOwn(KEYS, key), where, `a contract with known keys, and ${key} is not one`);
  const { isOn, fail } = policyOf(contract, where);
  const { accepts, acceptsFew, issuesOf } = argumentCheck(contract, where);
  for (const key of ['returns', 'resolves'] as const)
    if (key in contract) needGuard(contract[key], `${where} ${key}`);
  const { returns, resolves } = contract;
  const run = fn as Method;
  if (contract.enabled === false) return run;

  function checkResult(self: unknown, result: unknown, guard: Guard<unknown>): unknown {
    if (!guard(result))
      fail(contract.name ?? nameOf(self), explain(result, guard, { label: 'result' }));
    return result;
  }

  function settled(self: unknown, result: unknown, guard: Guard<unknown>): unknown {
    return isPromiseLike(result)
      ? result.then((value) => checkResult(self, value, guard))
      : checkResult(self, result, guard);
  }

  /** Gives a rejected promise where that stands for throwing. */
  function checkArguments(this: unknown, ...args: unknown[]): Promise<never> | void {
    if (accepts(args)) return undefined;
    const report = (): void => fail(contract.name ?? nameOf(this), issuesOf(args));
    if (!isAsync && !resolves) return report();
    try {
      return report();
    } catch (error) {
      // Callers of an async function look for its errors in the promise.
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a handler's own error
      return Promise.reject(error);
    }
  }

  /* eslint-disable prefer-rest-params -- the engine passes `arguments` on without making an array */
  return disguised(function (this: unknown): unknown {
    if (!isOn()) return Reflect.apply(run, this, arguments);
    if (!acceptsFew(arguments.length, arguments[0], arguments[1], arguments[2])) {
      const rejection: unknown = Reflect.apply(checkArguments, this, arguments);
      if (rejection) return rejection;
    }
    const result: unknown = Reflect.apply(run, this, arguments);
    if (returns && !returns(result)) checkResult(this, result, returns);
    return resolves ? settled(this, result, resolves) : result;
  }, fn);
  /* eslint-enable prefer-rest-params */
}
