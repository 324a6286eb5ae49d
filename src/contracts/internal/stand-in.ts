import { remembered } from '../../core/internal/remembered.js';
import { isClass } from '../../predicates/function/is-class.js';
import { isPromise } from '../../predicates/object/is-promise.js';
import { viewOf } from './view.js';

/**
 * A promise whose value goes through `change`. It is a view, since a promise derived at once would
 * lack the original's own methods, start a lazy one, and reject unhandled where the owner has handled it.
 */
const promiseView = (promise: Promise<unknown>, change: (value: unknown) => unknown): object =>
  viewOf(promise, (key, member) => {
    if (typeof member !== 'function' || key === 'constructor' || isClass(member)) return member;
    const isChaining = key === 'then' || key === 'catch' || key === 'finally';
    return (...args: unknown[]): unknown => {
      if (!isChaining) return Reflect.apply(member, promise, args);
      const changed = promise.then(change);
      // eslint-disable-next-line @typescript-eslint/unbound-method -- applied to its owner
      return Reflect.apply(changed[key], changed, args);
    };
  });

/**
 * Puts a view where its target would get out, as a value or as that of a promise, so that a chained
 * call stays under contract. `isFresh` says that nothing else can hold the promise.
 */
export function standIn(
  target: object,
  getView: () => object,
): (value: unknown, isFresh?: boolean) => unknown {
  const promises = new WeakMap<object, object>();
  const swap = (value: unknown): unknown => (value === target ? getView() : value);
  return (value, isFresh) => {
    if (value === target || !isPromise(value)) return swap(value);
    return isFresh ? value.then(swap) : remembered(promises, value, () => promiseView(value, swap));
  };
}
