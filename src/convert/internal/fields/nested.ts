import { isPlainObject } from '../../../predicates/object/is-plain-object.js';
import type { Entry } from '../form.js';
import { addField, Group, MAX_NESTING } from './group.js';

/** An array's items by index, found without a walk over its holes. The last is always there. */
function indexedItems(array: readonly unknown[]): Entry[] {
  const items = Object.entries(array).filter(([key]) => Number(key) >= 0);
  const last = array.length - 1;
  if (last >= 0 && !(last in array)) items.push([String(last), undefined]);
  return items;
}

function groupWith(entries: readonly Entry[]): Group {
  const group = new Group();
  for (const [key, field] of entries) addField(group, [key], field);
  return group;
}

export const TOO_DEEP = /* @__PURE__ */ Symbol();

/**
 * Holds what a framework has nested to the limits on names. An array with holes, which multer makes
 * of `a[5000000]`, becomes the group that this name gives, so nothing later has to beware of holes.
 */
export function withoutHoles(value: unknown, levels: number, seen: Map<unknown, unknown>): unknown {
  const isArray = Array.isArray(value);
  if (!isArray && !isPlainObject(value)) return value;
  // The items of an array may be those of `a[]`.
  if (levels > (isArray ? MAX_NESTING : MAX_NESTING - 1)) return TOO_DEEP;
  if (seen.has(value)) return seen.get(value);
  seen.set(value, value);

  const sent = isArray ? indexedItems(value) : Object.entries(value);
  const fields = sent.map(([, member]) => withoutHoles(member, levels + 1, seen));
  const isList = isArray && sent.every(([key], index) => Number(key) === index);
  let result: unknown = value;
  if (fields.includes(TOO_DEEP)) result = TOO_DEEP;
  else if (
    isList !== isArray ||
    sent.some(([, member], index) => !Object.is(member, fields[index]))
  )
    result = isList ? fields : groupWith(sent.map(([key], index) => [key, fields[index]]));
  seen.set(value, result);
  return result;
}
