import { hasField, type Fields } from '../../core/internal/keys.js';
import { Mask, maskOf } from '../../core/internal/mask.js';
import { needGuard } from '../../core/internal/misuse.js';
import { withNode, type Check, type Described } from '../../core/internal/node.js';

type Key = string | symbol;

/** One declared key. A linked list spares the walk its bounds checks. */
interface Link {
  readonly key: Key;
  readonly guard: Check;
  readonly mask: number;
  readonly optional: boolean | undefined;
  /** Marks the key as checked when it came out of order. Only the first 30 keys have one. */
  readonly bit: number;
  readonly next: Link | undefined;
}

/** The guard behind `objectOf` and all that derives from it. It reads the shape only now. */
export const objectGuard = <G>(where: string, shape: object, rest?: Check): G => {
  // `{ __proto__: guard }` declares no key: it makes the shape inherit from a function.
  if (!shape || shape instanceof Function) throw TypeError(`${where} needs a shape`);
  const keys = Reflect.ownKeys(shape);
  const guards: Described[] = keys.map((key) =>
    needGuard((shape as Fields)[key], `${where} ${String(key)}`),
  );
  let first: Link | undefined;
  let requiredKey: Key | undefined;
  for (let index = keys.length; index--;) {
    first = {
      key: keys[index]!,
      guard: guards[index]!,
      mask: maskOf(guards[index]!),
      optional: guards[index]!['~node']?.optional,
      bit: +(index < 30) << index,
      next: first,
    };
    if (!first.optional) requiredKey = first.key;
  }

  return withNode(
    (value) => {
      if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
      let pending = first;
      let seen = 0;
      // Listing keys is slow on a null-prototype object, and wasted on a huge wrong one.
      let walked =
        value instanceof Object &&
        !ArrayBuffer.isView(value) &&
        (!requiredKey || (value as Fields)[requiredKey] !== undefined);

      // The fast path: inside `for...in` the engine loads by index, however many shapes it has met.
      if (walked) {
        for (const key in value) {
          let link = Object.prototype.hasOwnProperty.call(value, key) ? pending : undefined;
          if (link !== undefined && link.key === key) pending = link.next;
          else {
            while (link !== undefined && link.key !== key) link = link.next;
            if (!link?.bit) {
              walked = false;
              break;
            }
            seen |= link.bit;
          }
          const mask = link.mask;
          const item = (value as Fields)[key];
          if (!(
            (mask & Mask.String && typeof item === 'string') ||
            (mask & Mask.Number && typeof item === 'number') ||
            (mask & Mask.Boolean && typeof item === 'boolean') ||
            link.guard(item)
          )) {
            return false;
          }
        }
      }

      // The plain path, for every key that the walk did not reach.
      for (; pending; pending = pending.next) {
        if (!(
          seen & pending.bit ||
          (hasField(value, pending.key)
            ? pending.guard((value as Fields)[pending.key])
            : pending.optional)
        ))
          return false;
      }
      if (rest && !walked) {
        // A typed array is refused outright, since listing its keys could take seconds.
        if (ArrayBuffer.isView(value)) return false;
        for (const key in value) {
          if (!(
            keys.includes(key) ||
            !Object.prototype.hasOwnProperty.call(value, key) ||
            rest((value as Fields)[key])
          ))
            return false;
        }
      }
      return true;
    },
    { kind: 'object', keys, guards, rest },
  );
};
