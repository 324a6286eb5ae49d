import { isPlainObject } from '../../../predicates/object/is-plain-object.js';

export const MAX_NESTING = 32;

/** The fields whose names begin alike. Each is a value, an array of values or a group. */
export class Group extends Map<string, unknown> {
  /** What was sent under the group's own name, as `a` beside `a.b`. */
  declare own?: unknown;
}

/** The fields of a group, or of an object that a framework has nested already. */
export function membersIn(field: unknown): ReadonlyMap<string, unknown> | undefined {
  if (field instanceof Group) return field;
  return isPlainObject(field) ? new Map(Object.entries(field)) : undefined;
}

export const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);

/**
 * The values of a name, with more added. A name such as `a[]` makes a list even of one value. An
 * array in a group is never the caller's, so it can be added to.
 */
function joined(known: unknown, value: unknown, endsInBrackets: boolean): unknown {
  if (known === undefined && !endsInBrackets && !Array.isArray(value)) return value;
  const values: unknown[] = Array.isArray(known) ? known : known === undefined ? [] : [known];
  for (const item of Array.isArray(value) ? value : [value]) values.push(item);
  return values;
}

/** What a framework has nested joins the fields that it left flat, as multer does `a[0].b`. */
function addOwn(group: Group, value: unknown, endsInBrackets = false): void {
  const members =
    Array.isArray(value) && value.some(membersIn) ? Object.entries(value) : membersIn(value);
  if (members) for (const [key, member] of members) addField(group, [key], member);
  else group.own = joined(group.own, value, endsInBrackets);
}

function groupAt(parent: Group, key: string): Group {
  const known = parent.get(key);
  if (known instanceof Group) return known;
  const group = new Group();
  if (known !== undefined) addOwn(group, known);
  parent.set(key, group);
  return group;
}

export function addField(
  root: Group,
  keys: string[],
  value: unknown,
  endsInBrackets = false,
): void {
  let group = root;
  for (let level = 0; level < keys.length - 1; level++) group = groupAt(group, keys[level]!);
  const key = keys[keys.length - 1]!;
  const known = group.get(key);
  if (known instanceof Group) addOwn(known, value, endsInBrackets);
  else group.set(key, joined(known, value, endsInBrackets));
}
