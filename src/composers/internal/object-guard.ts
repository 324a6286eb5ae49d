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
 * A check reads each key only after those declared before it have passed, in three steps:
 *
 * 1. The walk goes over the value with `for...in`, and checks the keys that come in declared order.
 * 2. The keys that are left are read by name. This step is right without the first, but slower.
 * 3. If there is a `rest` guard, it gets the undeclared keys.
 *
 * The walk lists all of a value's keys, so a value with many undeclared ones pauses it. That changes
 * the speed of later checks, and never an answer. The steps share one function, since a call for
 * each would cost time, and stack at every level of a recursive value.
 */
export const objectGuard = <G>(where: string, shape: object, rest?: Check): G => {
  /** By how many keys a value may outgrow the shape before it pauses the walk. */
  const MOST_SURPLUS = 12;

  /** How many checks a pause lasts: for a new guard, and for each key of a value that had too many. */
  const PAUSE = 64;

  /** The last so many checks of a pause count the keys, to see whether it should go on. */
  const TRIAL = 12;

  // `{ __proto__: guard }` declares no key: it makes the shape inherit from a function.
  if (!shape || shape instanceof Function) throw TypeError(`${where} needs a shape`);
  const keys = Reflect.ownKeys(shape);
  const guards: Described[] = keys.map((key) =>
    needGuard((shape as Fields)[key], `${where} ${String(key)}`),
  );
  const declared = new Set(keys);
  let pauseLeft = PAUSE;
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
      // The next key to check.
      let link = first;
      // How many listed keys went unchecked. Only a walk can bring this to 0, which saves step 3.
      let unchecked = 1;
      let failed: true | undefined;

      // Listing keys is slow on a null-prototype object, and can take seconds on a typed array.
      if (pauseLeft < TRIAL && value instanceof Object && !ArrayBuffer.isView(value)) {
        // The trial counts in a loop of its own. V8 keeps a wide object as a hash table, and a
        // `for...in` that has met one stays slow, for every guard.
        // eslint-disable-next-line @typescript-eslint/no-unused-vars -- only their number matters
        if (pauseLeft) for (const key in value) unchecked++;
        else {
          // Step 1. Inside `for...in` the engine loads by index, however many shapes it has met.
          unchecked = 0;
          for (const key in value) {
            // An optional key that is missing would hold up all those after it.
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
                // The loop goes on counting, so that a bad value can pause the walk too.
                failed = true;
                link = undefined;
              }
            } else unchecked++;
          }
        }
      }
      if (unchecked > keys.length + MOST_SURPLUS) pauseLeft = PAUSE * unchecked;
      if (pauseLeft) pauseLeft--;
      if (failed) return false;

      // Step 2.
      for (; link; link = link.next) {
        const key = link.key;
        const mask = link.mask;
        const item = (value as Fields)[key];
        if (link.optional && item === undefined) continue;
        // An item that `Object.prototype` cannot have lent needs no call of `hasField`.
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

      // Step 3.
      if (rest && unchecked) {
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
