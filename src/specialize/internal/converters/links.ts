// The stamps from which a plan is built. `../stamps.ts` says why they make it fast.
import type { Fields } from '../../../core/internal/keys.js';
import type { Check } from '../../../core/internal/node.js';
import { MISS, type Copier } from '../../../inspect/internal/copy/plan.js';
import type { Key } from '../stamps.js';
import { stamp } from '../stamp.js';

/** Gives the copy of an object as far as it has got, having made sure that the value is one. */
export type Begun = (value: unknown) => Fields | typeof MISS;

function makeLinks() {
  const empty = Object.freeze({});
  const miss: typeof MISS = MISS;

  return {
    start: stamp(230, (missesForms: boolean) => (value: unknown): Fields | typeof MISS => {
      if (typeof value !== 'object' || value === null || Array.isArray(value)) return miss;
      return missesForms &&
        (Symbol.iterator in value || typeof (value as Fields).append === 'function')
        ? miss
        : {};
    }),

    /** Three keys, each with its copier and whether it is required. */
    threeFields: stamp(
      200,
      (
        before: Begun,
        a: Key,
        copyA: Copier,
        needsA: boolean,
        b: Key,
        copyB: Copier,
        needsB: boolean,
        c: Key,
        copyC: Copier,
        needsC: boolean,
      ) =>
        (value: Fields): Fields | typeof MISS => {
          const copy = before(value);
          if (copy === miss || a in empty || b in empty || c in empty) return miss;
          let item = value[a];
          if ((needsA || item !== undefined || a in value) && (copy[a] = copyA(item)) === miss)
            return miss;
          item = value[b];
          if ((needsB || item !== undefined || b in value) && (copy[b] = copyB(item)) === miss)
            return miss;
          item = value[c];
          if ((needsC || item !== undefined || c in value) && (copy[c] = copyC(item)) === miss)
            return miss;
          return copy;
        },
    ),

    rest: stamp(
      32,
      (before: Begun, isDeclared: Check, isKey: Check, copier: Copier) => (value: Fields) => {
        const copy = before(value);
        if (copy === miss || ArrayBuffer.isView(value)) return miss;
        for (const key in value) {
          if (isDeclared(key) || !Object.prototype.hasOwnProperty.call(value, key)) continue;
          if (key === '__proto__' || !isKey(key) || (copy[key] = copier(value[key])) === miss)
            return miss;
        }
        return copy;
      },
    ),

    items: stamp(40, (copier: Copier) => (value: unknown) => {
      if (!Array.isArray(value)) return miss;
      const copy = new Array<unknown>(value.length);
      for (let index = 0; index < value.length; index++) {
        const item = copier(value[index]);
        if (item === miss) return miss;
        copy[index] = item;
      }
      return copy;
    }),

    tagged: stamp(
      28,
      (tag: Key, byTag: ReadonlyMap<unknown, Copier>, otherwise: Copier) => (value: unknown) =>
        typeof value === 'object' && value !== null
          ? (byTag.get((value as Fields)[tag]) ?? otherwise)(value)
          : otherwise(value),
    ),

    ifElse: stamp(
      60,
      (test: Check, ifSo: Copier, otherwise: Copier) => (value: unknown) =>
        test(value) ? ifSo(value) : otherwise(value),
    ),

    chain: stamp(40, (first: Copier, second: Copier) => (value: unknown) => {
      const copy = first(value);
      return copy === miss ? miss : second(copy);
    }),
  };
}

let links: ReturnType<typeof makeLinks> | undefined;

/** The stamps that no plan has taken yet. */
export const spareLinks = (): ReturnType<typeof makeLinks> => (links ??= makeLinks());
