import type { Helper } from '../model.js';

export const BUILD = `/** Gives a guard its type. Called through this, an unused guard leaves the bundle. */
const build = <T,>(make: () => n.Guard<unknown>): n.Guard<T> => make() as n.Guard<T>;`;

/** The source of the rules that no composer stands for. */
export const HELPERS: Readonly<Record<Helper, string>> = {
  endingWith: `/** For a tuple with items after its rest, which begins at \`from\`. */
function endingWith(from: number, rest: n.Guard<unknown>, last: n.Guard<unknown>[]) {
  return function tupleEnd(items: readonly unknown[]): boolean {
    const end = items.length - last.length;
    for (let at = from; at < items.length; at++) {
      if (!(last[at - end] ?? rest)(items[at])) return false;
    }
    return end >= from;
  };
}`,
  entriesMatching: `/** For an index signature that covers only some keys. */
function entriesMatching(key: n.Guard<unknown>, item: n.Guard<unknown>) {
  return function indexSignature(object: object): boolean {
    return Object.keys(object).every((name) => !key(name) || item(object[name as never]));
  };
}`,
};
