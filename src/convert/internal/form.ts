import type { Fields } from '../../core/internal/keys.js';

interface Form extends Iterable<[string, unknown]> {
  getAll?: unknown;
}

/**
 * A `URLSearchParams` or a `FormData` as an object, and any other object as it is. A repeated key
 * always gives a list, so that where one value is wanted, none is dropped in silence.
 */
export function fieldsIn(source: object, isList: (key: string) => unknown): Fields {
  if (typeof (source as Form).getAll !== 'function' || !(Symbol.iterator in source))
    return source as Fields;
  const fields = Object.create(null) as Record<string, unknown[]>;
  for (const [key, value] of source as Form) (fields[key] ??= []).push(value);
  for (const key in fields)
    if (fields[key]!.length < 2 && !isList(key)) fields[key] = fields[key]![0] as never;
  return fields;
}
