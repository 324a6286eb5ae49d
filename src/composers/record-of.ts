import type { Guard, Refined } from '../core/guard.js';
import { withLoop } from '../core/internal/loops.js';
import { Mask, maskOf } from '../core/internal/mask.js';
import { needGuard } from '../core/internal/misuse.js';
import { isRecord } from '../predicates/object/is-record.js';

/** The type of a record. One whose key guard refuses some strings is refined. */
export type RecordOf<K extends PropertyKey, V> = '~refined' extends keyof K
  ? Refined<Record<string, V>, 'keys'>
  : string extends K
    ? Record<string, V>
    : Refined<Partial<Record<K, V>>, 'keys'>;

/**
 * An `isRecord` value whose own enumerable string keys and their values pass. Keys are always
 * strings, and literal keys may be missing.
 *
 * @example
 * recordOf(isString, isNumber)({ a: 1 }); // => true
 * recordOf(literal('a', 'b'), isNumber)({ c: 1 }); // => false
 */
export function recordOf<K extends string, V>(
  key: Guard<K>,
  guard: Guard<V>,
): Guard<RecordOf<K, V>> {
  const anyKey = maskOf(needGuard(key, 'recordOf')) & Mask.String;
  const mask = maskOf(needGuard(guard, 'recordOf'));
  return withLoop(
    (value) => {
      if (!isRecord(value)) return false;
      for (const name in value) {
        if (!Object.prototype.hasOwnProperty.call(value, name)) continue;
        if (!(anyKey || key(name))) return false;
        const item = value[name];
        if (!(
          (mask & Mask.String && typeof item === 'string') ||
          (mask & Mask.Number && typeof item === 'number') ||
          (mask & Mask.Boolean && typeof item === 'boolean') ||
          guard(item)
        ))
          return false;
      }
      return true;
    },
    {
      kind: 'record',
      label: 'record',
      key,
      guard,
      open: (value) => isRecord(value) && Object.entries(value),
    },
  );
}
