import { isPlainObject } from '../../../predicates/object/is-plain-object.js';
import { addField, Group, isIndex, MAX_NESTING } from './group.js';

/** The group of a value's keys, with a field for each. Of an array, its indexes and length count. */
function groupWith(value: object, fields: readonly unknown[]): Group {
  const isArray = Array.isArray(value);
  const group = new Group();
  Object.keys(value).forEach((key, index) => {
    if (!isArray || isIndex(key)) addField(group, [key], fields[index]);
  });
  if (isArray && value.length && !(value.length - 1 in value))
    group.set(String(value.length - 1), undefined);
  return group;
}

export const TOO_DEEP = /* @__PURE__ */ Symbol();

/**
 * Holds what a framework has nested to the limits on names. An array with holes, which multer makes
 * of `a[5000000]`, becomes the group that this name gives, and so does whatever holds it. Nothing
 * later has to beware of holes.
 */
export function withoutHoles(value: unknown, levels: number, seen: Map<unknown, unknown>): unknown {
  const isArray = Array.isArray(value);
  if (!isArray && !isPlainObject(value)) return value;
  // The items of an array may be those of `a[]`.
  if (levels > (isArray ? MAX_NESTING : MAX_NESTING - 1)) return TOO_DEEP;
  if (seen.has(value)) return seen.get(value);
  seen.set(value, value);

  // Unlike an array's own methods, this does not walk over the holes.
  const sent: unknown[] = Object.values(value);
  const fields = sent.map((member) => withoutHoles(member, levels + 1, seen));
  const items = isArray ? value : sent;
  if (items.length === fields.length && fields.every((field, at) => Object.is(field, items[at])))
    return value;
  const result = fields.includes(TOO_DEEP) ? TOO_DEEP : groupWith(value, fields);
  seen.set(value, result);
  return result;
}
