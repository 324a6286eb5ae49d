import type { Fields } from '../../core/internal/keys.js';
import { kindOf } from '../../core/internal/kind-of.js';

interface Form extends Iterable<[string, unknown]> {
  getAll?: unknown;
}

/**
 * A `URLSearchParams` or a `FormData` as an object, and an ordinary object as it is. A repeated key
 * always gives a list, so that where one value is wanted, none is dropped in silence. Any other
 * collection gives `false`: read by key, a `Map` would seem empty.
 */
export function fieldsIn(source: unknown, isList: (key: string) => unknown): Fields | false {
  if (kindOf(source) !== 'object') return false;
  if (!(Symbol.iterator in (source as object))) return source as Fields;
  if (!(source as Form).getAll) return false;
  const fields = Object.create(null) as Record<string, unknown[]>;
  for (const [key, value] of source as Form) (fields[key] ??= []).push(value);
  for (const key in fields)
    if (fields[key]!.length < 2 && !isList(key)) fields[key] = fields[key]![0] as never;
  return fields;
}
