import { hasField, type Fields } from '../../core/internal/keys.js';
import { withLoop } from '../../core/internal/loops.js';
import { Mask, maskOf } from '../../core/internal/mask.js';
import { needGuard } from '../../core/internal/misuse.js';
import type { Check, Described } from '../../core/internal/node.js';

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

/**
 * The guard behind `objectOf` and all that derives from it. It reads the shape only now.
 *
 * Walking a value's keys is fastest when most are declared, and reading the declared ones is
 * fastest otherwise. Both give the same answer, and the guard remembers which has suited it.
 */
export const objectGuard = <G>(where: string, shape: object, rest?: Check): G => {
  /** The most undeclared keys with which a walk is still the faster path. */
  const MOST_SURPLUS = 12;

  /** How many checks list no keys: at first, and for each further key that was listed. */
  const PAUSE = 64;

  /** How many checks at the end of a pause count the undeclared keys, before the walk is trusted. */
  const TRIAL = 12;

  // `{ __proto__: guard }` declares no key: it makes the shape inherit from a function.
  if (!shape || shape instanceof Function) throw TypeError(`${where} needs a shape`);
  const keys = Reflect.ownKeys(shape);
  const guards: Described[] = keys.map((key) =>
    needGuard((shape as Fields)[key], `${where} ${String(key)}`),
  );
  const declared = new Set(keys);
  // How many checks are left before the next walk.
  let wait = PAUSE;
  let first: Link | undefined;
  for (let index = keys.length; index--;) {
    first = {
      key: keys[index]!,
      guard: guards[index]!,
      mask: maskOf(guards[index]!),
      optional: guards[index]!['~node']?.optional,
      bit: +(index < 30) << index,
      next: first,
    };
  }

  return withLoop(
    (value) => {
      if (typeof value !== 'object' || !value || Array.isArray(value)) return false;
      // Listing keys is slow on a null-prototype object, and can take seconds on a typed array.
      const mayList = wait < TRIAL && value instanceof Object && !ArrayBuffer.isView(value);
      const walks = !wait && mayList;
      let pending = first;
      let seen = 0;
      let surplus = 0;
      let failed: true | undefined;
      if (wait) wait--;

      // The fast path: inside `for...in` the engine loads by index, however many shapes it has met.
      // It goes on after a fault, so that the guard learns of undeclared keys from bad values too.
      if (walks) {
        for (const key in value) {
          let link = Object.prototype.hasOwnProperty.call(value, key) ? pending : undefined;
          if (link !== undefined && link.key === key) pending = link.next;
          else {
            // Once a pause has begun no key is searched for, which keeps the walk linear.
            if (wait) link = undefined;
            while (link !== undefined && link.key !== key) link = link.next;
            if (!link?.bit) {
              if (++surplus > MOST_SURPLUS) wait += PAUSE;
              continue;
            }
            seen |= link.bit;
          }
          const mask = link.mask;
          const item = (value as Fields)[key];
          if (!(
            failed ||
            (mask & Mask.String && typeof item === 'string') ||
            (mask & Mask.Number && typeof item === 'number') ||
            (mask & Mask.Boolean && typeof item === 'boolean') ||
            link.guard(item)
          ))
            failed = true;
        }
      } else if (mayList) {
        // The trial has a loop of its own: one hash table would end those loads for every guard.
        for (const key in value) if (!declared.has(key) && ++surplus > MOST_SURPLUS) wait += PAUSE;
      }
      if (failed) return false;

      // The plain path, for every key that the walk did not reach.
      for (let link = pending; link; link = link.next) {
        if (seen & link.bit) continue;
        const key = link.key;
        const mask = link.mask;
        const item = (value as Fields)[key];
        // `hasField` is asked only where the item leaves a doubt.
        if (
          !((item !== undefined && !Object.prototype.hasOwnProperty.call(Object.prototype, key)) ||
          hasField(value, key)
            ? (mask & Mask.String && typeof item === 'string') ||
              (mask & Mask.Number && typeof item === 'number') ||
              (mask & Mask.Boolean && typeof item === 'boolean') ||
              link.guard(item)
            : link.optional)
        )
          return false;
      }

      if (rest && (surplus || !walks)) {
        // A typed array is refused outright, without listing its keys.
        if (ArrayBuffer.isView(value)) return false;
        for (const key in value) {
          if (
            !declared.has(key) &&
            Object.prototype.hasOwnProperty.call(value, key) &&
            !rest((value as Fields)[key])
          )
            return false;
        }
      }
      return true;
    },
    { kind: 'object', keys, guards, rest },
  );
};
