import { setField, type Fields } from '../../../core/internal/keys.js';
import type { Check } from '../../../core/internal/node.js';
import { ROOT, below, type Place } from '../../explain/internal/fault.js';
import { placeText } from '../../internal/place-text.js';
import { describe, isSame, looksInside, type Description } from './description.js';
import { fieldGuards, itemGuards, memberGuards } from './parts.js';
import { emptyCopyOf } from './whole-copy.js';

/** The container to copy an object into, or `undefined` for an instance that is kept as it is. */
function containerFor(value: object, description: Description): object | undefined {
  if (Array.isArray(value) || !looksInside(description)) return emptyCopyOf(value);
  if (description.containers.some(({ kind }) => kind === 'map')) return new Map();
  return description.containers.some(({ kind }) => kind === 'set') ? new Set() : {};
}

/** Whether keys would be passed on that a function with no node may or may not have meant. */
function hasUnknowableKeys(value: object, description: Description, isKept: boolean): boolean {
  if (!description.hidden || looksInside(description)) return false;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  return Object.keys(value).length > 0 || (isKept && Symbol.iterator in value);
}

/** The copies that have been made of each object. */
export type Copies = Map<unknown, [Description, object][]>;

/** A copy of a value that passed the guard, with only what the guard declares. */
export function declaredCopy(
  root: unknown,
  guard: Check,
  where: string,
  copies: Copies = new Map(),
): unknown {
  // Each copy is made empty and filled later, so that cycles close and depth needs no stack.
  const unfilled: (() => void)[] = [];

  function copyOf(value: unknown, guards: readonly Check[], at: Place): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const description = describe(value, guards);
    const earlier = copies.get(value) ?? [];
    const same = earlier.find(([used]) => isSame(used, description));
    if (same) return same[1];
    const copy = containerFor(value, description);
    if (hasUnknowableKeys(value, description, !copy)) {
      throw TypeError(
        `${where} cannot tell which keys to keep at ${placeText(at)}, since a function of your own checks them. Declare them with objectOf, or keep them all with isJsonValue or instanceOf.`,
      );
    }
    if (!copy) return value;
    earlier.push([description, copy]);
    copies.set(value, earlier);
    if (!(copy instanceof Date)) unfilled.push(() => fill(copy, value, description, at));
    return copy;
  }

  function fill(copy: object, value: object, description: Description, at: Place): void {
    if (copy instanceof Map) {
      const [keys, members] = [
        memberGuards(description, 'key'),
        memberGuards(description, 'guard'),
      ];
      for (const [key, item] of value as Map<unknown, unknown>) {
        const place = below(
          at,
          typeof key === 'string' || typeof key === 'number' ? key : copy.size,
        );
        copy.set(copyOf(key, keys, place), copyOf(item, members, place));
      }
    } else if (copy instanceof Set) {
      const members = memberGuards(description, 'guard');
      for (const item of value as Set<unknown>)
        copy.add(copyOf(item, members, below(at, copy.size)));
    } else if (Array.isArray(copy)) {
      for (const item of value as unknown[])
        copy.push(
          copyOf(item, itemGuards(value, copy.length, description), below(at, copy.length)),
        );
    }
    const isPlain = Object.getPrototypeOf(copy) === Object.prototype;
    for (const [key, guards] of fieldGuards(value, description)) {
      // An array has its items and its length already, and a collection its size.
      if (isPlain || !(key in copy))
        setField(copy, key, copyOf((value as Fields)[key], guards, below(at, key)));
    }
  }

  const result = copyOf(root, [guard], ROOT);
  while (unfilled.length) unfilled.pop()!();
  return result;
}
