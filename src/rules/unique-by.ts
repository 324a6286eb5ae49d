import type { Fields } from '../core/internal/keys.js';
import { timeOf } from '../core/internal/members.js';
import { need } from '../core/internal/misuse.js';
import { withNode } from '../core/internal/node.js';
import { isDate } from '../predicates/object/is-date.js';
import type { Rule } from './rule.js';

type Identify = (item: unknown) => unknown;

function firstRepeat(items: readonly unknown[], identify: Identify): number | undefined {
  const values = new Set<unknown>();
  const times = new Set<unknown>();
  for (let index = 0; index < items.length; index++) {
    const identity = identify(items[index]);
    if (isDate(identity)) times.add(timeOf(identity));
    else values.add(identity);
    if (values.size + times.size <= index) return index;
  }
  return undefined;
}

/**
 * An array in which no two items have the same value at a key, or give the same result from a
 * function. Dates compare by their time, and all else by SameValueZero. The issue is at the first
 * item that repeats an earlier one.
 *
 * @example
 * const areLines = refine(arrayOf(objectOf({ sku: isString })), uniqueBy('sku'));
 * explain([{ sku: 'a' }, { sku: 'b' }, { sku: 'a' }], areLines)[0]?.path; // => [2]
 * const tagsDiffer = uniqueBy((tag: string) => tag.toLowerCase());
 * refine(arrayOf(isString), tagsDiffer)(['a', 'A']); // => false
 */
export function uniqueBy<T>(identify: (item: T) => unknown): Rule<readonly T[], 'uniqueBy'>;
export function uniqueBy<K extends PropertyKey>(
  key: K,
): Rule<readonly { readonly [P in K]?: unknown }[], 'uniqueBy'>;
export function uniqueBy(by: PropertyKey | Identify): Rule<readonly unknown[], 'uniqueBy'> {
  need(
    ['string', 'number', 'symbol', 'function'].includes(typeof by),
    'uniqueBy',
    `a key or a function, got ${typeof by}`,
  );
  // Each promise of an async function is unlike the others, so no repeat would be found.
  need(
    typeof by !== 'function' || !(Symbol.toStringTag in by),
    'uniqueBy',
    'a function that answers at once, not with a promise',
  );
  const identify: Identify =
    typeof by === 'function' ? by : (item) => (item as Fields | null | undefined)?.[by];
  return withNode((value) => Array.isArray(value) && firstRepeat(value, identify) === undefined, {
    kind: 'rule',
    name: 'uniqueBy',
    operand: by,
    label: typeof by === 'function' ? 'unique items' : `unique ${String(by)}`,
    locate: (value) => (Array.isArray(value) ? firstRepeat(value, identify) : undefined),
  });
}
