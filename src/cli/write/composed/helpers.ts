import type { Helper } from '../../vocabulary.js';

export const BUILD = `/** Gives a guard its type. Called through this, an unused guard leaves the bundle. */
function build<G>(make: () => unknown): G {
  return make() as G;
}`;

export const COMPOSER = `/** The types are declared below, so the compiler is spared inferring them from each call. */
type Composer = (...args: any[]) => any;`;

/** The source of what no composer stands for. `~guardAt` tells `strip` which guard a rule has for a key. */
export const HELPERS: Readonly<Record<Helper | 'neverMissing', string>> = {
  endingWith: `/** For a tuple with items after its rest, which begins at \`from\`. */
function endingWith(from: number, rest: n.Guard<unknown>, last: n.Guard<unknown>[]) {
  const guardAt = (items: readonly unknown[], at: unknown) =>
    typeof at === 'number' && at >= from ? (last[at - items.length + last.length] ?? rest) : undefined;
  function tupleEnd(items: readonly unknown[]): boolean {
    for (let at = from; at < items.length; at++) {
      if (!guardAt(items, at)!(items[at])) return false;
    }
    return items.length - last.length >= from;
  }
  return Object.assign(tupleEnd, { '~guardAt': guardAt });
}`,
  entriesMatching: `/** For an index signature that covers only some keys. */
function entriesMatching(key: n.Guard<unknown>, item: n.Guard<unknown>) {
  const guardAt = (_: object, name: unknown) => (key(String(name)) ? item : undefined);
  function indexSignature(object: object): boolean {
    return Object.keys(object).every((name) => !key(name) || item(object[name as never]));
  }
  return Object.assign(indexSignature, { '~guardAt': guardAt });
}`,
  lookedUpClass: `/** Stands in for a class that may be missing at run time. Then \`otherwise\` decides. */
function lookedUpClass(name: string, find: () => unknown, otherwise?: n.Guard<unknown>): new () => unknown {
  function isInstance(value: unknown): boolean {
    const type = find();
    return typeof type === 'function' ? value instanceof type : !!otherwise?.(value);
  }
  return Object.defineProperties(class {}, {
    name: { value: name },
    [Symbol.hasInstance]: { value: isInstance },
  });
}`,
  madeOfFlags: `/** For an enum of flags. Bit operators take 32 bits at a time. */
function madeOfFlags(all: number) {
  function knownFlags(value: number): boolean {
    return (value & ~all) === 0 && ((value / 2 ** 32) & ~(all / 2 ** 32)) === 0;
  }
  return n.described(knownFlags, { jsonSchema: {} });
}`,
  neverMissing: `/** A key of type \`T\` has to be there, even if the guard for \`T\` is an optional one. */
function neverMissing<T>(guard: n.Guard<T>): n.Guard<T> {
  const isShape: (value: unknown) => boolean = n.objectOf({ key: guard as n.Guard<unknown> });
  return isShape({}) ? n.lazy(() => guard) : guard;
}`,
};
