import { hasField } from '../core/internal/keys.js';
import { need } from '../core/internal/misuse.js';
import { isAsyncFunction } from '../predicates/function/is-async-function.js';
import { isClass } from '../predicates/function/is-class.js';
import type { AnyContract, Callable, Contract, ContractSettings } from './contract.js';
import { memberName } from './internal/names.js';
import { needSettings } from './internal/settings.js';
import { standIn } from './internal/stand-in.js';
import { viewOf } from './internal/view.js';
import { disguised, wrap, type Method } from './internal/wrap.js';

/** A contract for any of the methods of `T`. */
export type Contracts<T> = { readonly [K in keyof T]?: Contract<T[K]> };

/** One call to a method of `T`, as `around` sees it. */
export type Call<T> = {
  [K in keyof T]-?: NonNullable<T[K]> extends (...args: infer P) => infer R
    ? {
        readonly method: K;
        readonly args: P;
        /** Calls the target's method, with other arguments if they are given. */
        readonly proceed: (args?: P) => R;
      }
    : never;
}[keyof T];

/** The options of `checkedObject`. Its settings hold for each contract that has none of its own. */
export interface CheckedObjectOptions<T> extends ContractSettings {
  /** Runs in place of each method, between the checks. What it returns is the call's result. */
  readonly around?: ((call: Call<T>) => unknown) | undefined;
}

/**
 * A view of an object in which the methods are under contract. The object itself is not changed.
 *
 * @example
 * const ages = checkedObject(new Map<string, number>(), { set: { args: [isString, isInteger] } });
 * ages.set('a', 1).size; // => 1
 * ages.set('b', 0.5); // throws Map.set: Expected integer at arguments[1], got number
 */
export function checkedObject<T extends object>(
  target: T,
  contracts: Contracts<T>,
  options: CheckedObjectOptions<T> = {},
): T {
  const { around } = options;
  need(target && typeof target === 'object', 'checkedObject', `an object, got ${typeof target}`);
  need(contracts && typeof contracts === 'object', 'checkedObject', 'an object of contracts');
  need(
    around === undefined || typeof around === 'function',
    'checkedObject',
    'a function as around',
  );
  needSettings(options, 'checkedObject');
  const byKey = new Map(
    Reflect.ownKeys(contracts).map((key) => [key, Reflect.get(contracts, key) as AnyContract]),
  );
  const made = new Map<PropertyKey, readonly [original: unknown, method: Method]>();
  const outward = standIn(target, () => view);

  function methodOf(key: string | symbol, original: Callable | undefined): Method {
    const name = memberName(target, key);
    const isAsync = isAsyncFunction(original);
    function proceed(args: readonly unknown[]): unknown {
      need(original, name, 'around to answer for it, since the target has no such method');
      return outward(Reflect.apply(original, target, args), isAsync);
    }
    const call: Method = around
      ? (...args) =>
          around({ method: key, args, proceed: (others = args) => proceed(others) } as Call<T>)
      : (...args) => proceed(args);
    if (original) disguised(call, original);
    if (!byKey.has(key)) return call;
    const own = byKey.get(key);
    const contract = own && {
      ...own,
      enabled: own.enabled ?? options.enabled,
      onFailure: own.onFailure ?? options.onFailure,
    };
    return wrap(call, contract!, `checkedObject ${String(key)}`, () => name, isAsync);
  }

  function read(key: string | symbol, value: unknown): unknown {
    const known = made.get(key);
    if (known && known[0] === value) return known[1];
    const isMethod =
      typeof value === 'function'
        ? byKey.has(key) || (key !== 'constructor' && hasField(target, key) && !isClass(value))
        : // A mock needs no target: `around` answers for it.
          value === undefined && around && byKey.has(key);
    if (!isMethod) return outward(value);
    const method = methodOf(key, value as Callable | undefined);
    made.set(key, [value, method]);
    return method;
  }

  const view: T = viewOf(target, read);
  for (const key of byKey.keys())
    need(
      typeof Reflect.get(view, key) === 'function',
      'checkedObject',
      `a method for each contract, and ${String(key)} is not one`,
    );
  return view;
}
