import { hasField, type Fields } from '../../core/internal/keys.js';
import { Mask, maskOf } from '../../core/internal/mask.js';
import { needGuard } from '../../core/internal/misuse.js';
import type { Check, Described } from '../../core/internal/node.js';
import { withParts } from '../../core/internal/parts.js';

/** One declared key. A linked list spares the walk its bounds checks. */
interface Link {
  readonly key: string | symbol;
  readonly guard: Described;
  readonly mask: number;
  /** Whether the guard is an `optional`, which passes `undefined` whether or not the key is there. */
  readonly optional: boolean;
  readonly next: Link | undefined;
}

/**
 * The guard behind `objectOf` and all that derives from it. It reads the shape only now.
 *
 * It reads a key only once all those declared before it have passed. A walk over the value's keys
 * does that fastest for as long as they come in that order, unless many are undeclared, and the
 * guard remembers whether walking has suited it. The paths share one function, as a call for each
 * would cost speed, and stack at every level of a recursive value.
 */
export const objectGuard = <G>(where: string, shape: object, rest?: Check): G => {
  /** By how many keys a value may outgrow the shape before a walk is the slower path. */
  const MOST_SURPLUS = 12;

  /** How many checks list no keys: at first, and for each key of a value that had too many. */
  const PAUSE = 64;

  /** How many checks at the end of a pause only count the keys, before the walk is trusted. */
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
      optional: guards[index]!['~node']?.kind === 'optional',
      next: first,
    };
  }

  return withParts(
    (value) => {
      if (typeof value !== 'object' || !value || Array.isArray(value)) return false;
      // A typed array is refused outright, without listing its keys.
      if (rest && ArrayBuffer.isView(value)) return false;
      let link = first;
      // Only a walk can show that the value has no other keys.
      let unread = 1;
      let failed: true | undefined;

      // Listing keys is slow on a null-prototype object, and can take seconds on a typed array.
      if (wait < TRIAL && value instanceof Object && !ArrayBuffer.isView(value)) {
        // The trial has a loop of its own: one hash table would end the walk's speed for every guard.
        // eslint-disable-next-line @typescript-eslint/no-unused-vars -- only their number matters
        if (wait) for (const key in value) unread++;
        else {
          // The fast path: inside `for...in` the engine loads by index, however many shapes it has
          // met. It counts on after a fault, so that the guard learns from bad values too.
          unread = 0;
          for (const key in value) {
            while (
              link !== undefined &&
              link.key !== key &&
              link.optional &&
              (value as Fields)[link.key] === undefined
            )
              link = link.next;
            if (
              link !== undefined &&
              link.key === key &&
              Object.prototype.hasOwnProperty.call(value, key)
            ) {
              const mask = link.mask;
              const item = (value as Fields)[key];
              if (
                (mask & Mask.String && typeof item === 'string') ||
                (mask & Mask.Number && typeof item === 'number') ||
                (mask & Mask.Boolean && typeof item === 'boolean') ||
                link.guard(item)
              )
                link = link.next;
              else {
                failed = true;
                link = undefined;
              }
            } else unread++;
          }
        }
      }
      if (unread > keys.length + MOST_SURPLUS) wait = PAUSE * unread;
      if (wait) wait--;
      if (failed) return false;

      // The plain path, from the first key that the walk did not reach.
      for (; link; link = link.next) {
        const key = link.key;
        const mask = link.mask;
        const item = (value as Fields)[key];
        if (link.optional && item === undefined) continue;
        // `hasField` is asked only where the item leaves a doubt.
        if (
          !((item !== undefined && !Object.prototype.hasOwnProperty.call(Object.prototype, key)) ||
          hasField(value, key)
            ? (mask & Mask.String && typeof item === 'string') ||
              (mask & Mask.Number && typeof item === 'number') ||
              (mask & Mask.Boolean && typeof item === 'boolean') ||
              link.guard(item)
            : link.guard['~node']?.optional)
        )
          return false;
      }

      if (rest && unread) {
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
    [...guards, rest],
  );
};
