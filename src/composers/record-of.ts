import type { Guard, GuardArgument, Holding, Proved, Refinement } from '../core/guard.js';
import { Mask, maskOf } from '../core/internal/mask.js';
import { needGuard } from '../core/internal/misuse.js';
import type { MarkNames } from '../core/refined.js';
import { withParts } from '../core/internal/parts.js';
import { isRecord } from '../predicates/object/is-record.js';
import { recordKeyOf } from './internal/record-key.js';

/** The type of a record. Literal keys may be missing. */
export type RecordOf<K extends PropertyKey, V> = string extends K
  ? Record<string, V>
  : Record<never, never> extends Record<K, 1>
    ? Record<K, V>
    : Partial<Record<K, V>>;

/**
 * An `isRecord` value whose own enumerable string keys and their values pass. A built-in guard
 * for numbers takes the key `'1'` as `1`. Literal keys may be missing.
 *
 * @example
 * recordOf(isString, isNumber)({ a: 1 }); // => true
 * recordOf(literal('a', 'b'), isNumber)({ c: 1 }); // => false
 */
export function recordOf<K extends string | number, V, KeyGuard = Guard<K>, G = Guard<V>>(
  keyGuard: GuardArgument<K, KeyGuard, 'for a converter, use toRecordOf'>,
  guard: GuardArgument<V, G, 'for a converter, use toRecordOf'>,
): // A record's type cannot say that it has no other keys.
[string, MarkNames<K>] extends [K, never]
  ? Holding<KeyGuard | G, RecordOf<K, Proved<V, G>>>
  : Refinement<RecordOf<K, Proved<V, G>>> {
  const key = recordKeyOf(needGuard(keyGuard, 'recordOf'));
  const anyKey = maskOf(key) & Mask.String;
  const mask = maskOf(needGuard(guard, 'recordOf'));
  return withParts(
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
    [key, guard],
  );
}
