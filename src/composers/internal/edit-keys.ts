import { isConverter, type Part } from '../../core/internal/converter-node.js';
import { need, needGuard } from '../../core/internal/misuse.js';
import { derive } from './derive.js';
import { fieldsOf, withFields, type Key, type ObjectPart } from './fields.js';

/** Gives the new part for a key, or `undefined` to leave the key out. */
type EditKey = (part: Part, isListed: boolean, object: ObjectPart) => Part | undefined;

/** Stands for the list of all keys. */
const EVERY_KEY = true;

/** The keys of a call that may leave them out. A number is the index that `map` passes. */
export const keysOrAll = (keys: unknown): unknown =>
  keys === undefined || typeof keys === 'number' ? EVERY_KEY : keys;

/** Derives a guard or a converter key by key. Each listed key has to be one of the source's. */
export function editKeys<G>(
  where: string,
  source: unknown,
  keys: unknown,
  editKey: EditKey,
  keepsRules = false,
): G {
  if (!isConverter(source)) needGuard(source, where);
  need(keys === EVERY_KEY || Array.isArray(keys), where, 'an array of keys');
  const listed = new Set<Key>(
    keys === EVERY_KEY
      ? []
      : keys.map((key: PropertyKey) => (typeof key === 'number' ? String(key) : key)),
  );
  const unmet = new Set(listed);
  const result = derive<G>(source, {
    where,
    keepsRules,
    onLazy: () => unmet.clear(),
    edit(object) {
      const fields = fieldsOf(object).flatMap(([key, part]): [Key, Part][] => {
        unmet.delete(key);
        const edited = editKey(part, keys === EVERY_KEY || listed.has(key), object);
        return edited ? [[key, edited]] : [];
      });
      return withFields(object, fields, where);
    },
  });
  for (const key of unmet) need(false, where, `keys of the guard, and ${String(key)} is not one`);
  return result;
}
