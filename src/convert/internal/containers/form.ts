import type { Fields } from '../../../core/internal/keys.js';
import { kindOf } from '../../../core/internal/kind-of.js';

export type Entry = readonly [name: string, value: unknown];

interface Form extends Partial<Iterable<Entry>> {
  readonly getAll?: unknown;
  readonly append?: unknown;
  readonly _parts?: unknown;
}

/**
 * The entries of a `URLSearchParams` or a `FormData`, and `undefined` for an ordinary object. Any
 * other collection gives `false`: read by key, a `Map` would seem empty.
 */
export function entriesIn(source: Form): Iterable<Entry> | false | undefined {
  if (Symbol.iterator in source) return !!source.getAll && (source as Iterable<Entry>);
  // React Native's `FormData` cannot be iterated. One that hides its entries elsewhere is refused.
  if (typeof source.append !== 'function') return undefined;
  if (Array.isArray(source._parts)) return source._parts as Entry[];
  return source.getAll ? false : undefined;
}

/**
 * A form as an object, and an ordinary object as it is. A repeated key always gives a list, so that
 * where one value is wanted, none is dropped in silence.
 */
export function fieldsIn(
  source: unknown,
  wantsList: (key: string, lone: unknown) => unknown,
): Fields | false {
  const entries = kindOf(source) === 'object' && entriesIn(source as Form);
  if (!entries) return entries ?? (source as Fields);
  const fields = Object.create(null) as Record<string, unknown[]>;
  for (const [key, value] of entries) (fields[key] ??= []).push(value);
  for (const key in fields) {
    const values = fields[key]!;
    if (values.length < 2 && !wantsList(key, values[0])) (fields as Fields)[key] = values[0];
  }
  return fields;
}
