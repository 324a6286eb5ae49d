import { setField, type Fields } from '../../../core/internal/keys.js';
import { timeOf } from '../../../core/internal/members.js';
import { isPlainObject } from '../../../predicates/object/is-plain-object.js';
import { MISS } from '../../internal/copy/plan.js';

/**
 * The container for an object that no guard looks inside, or `undefined` for an instance that is
 * kept as it is: only the language's own containers can be copied faithfully.
 */
export function emptyCopyOf(value: object): object | undefined {
  if (Array.isArray(value)) return [];
  switch (Object.getPrototypeOf(value)) {
    case Date.prototype:
      return new Date(timeOf(value));
    case Map.prototype:
      return new Map();
    case Set.prototype:
      return new Set();
    default:
      return isPlainObject(value) ? {} : undefined;
  }
}

/** With no table of copies, only a cap keeps cycles and shared objects from being followed on and on. */
const MOST_VALUES = 256;

/** The copy of a little data that no guard looks inside, or `MISS`. */
export function smallCopyOf(value: unknown, budget = { left: MOST_VALUES }): unknown {
  if (--budget.left < 0) return MISS;
  if (typeof value !== 'object' || value === null) return value;
  const copy = emptyCopyOf(value);
  if (!copy || copy instanceof Date) return copy ?? value;
  if (copy instanceof Map || copy instanceof Set) return MISS;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const item = smallCopyOf((value as Fields)[key], budget);
    if (item === MISS) return MISS;
    setField(copy, key, item);
  }
  return copy;
}

/** The copy of a date with no keys, about which a user's function can leave no doubt, or `MISS`. */
export const dateCopyOf = (value: object): unknown =>
  value instanceof Date && !Object.keys(value).length ? smallCopyOf(value) : MISS;
