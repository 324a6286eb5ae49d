import { below, type Place } from '../../../inspect/internal/explain/fault.js';
import { isPlainObject } from '../../../predicates/object/is-plain-object.js';
import { bytesOf, isBlob } from '../../../rules/internal/blob.js';
import { isBlank } from './blank.js';
import type { Entry } from '../form.js';
import { refuse, type Job } from '../step.js';

/** The fields whose names begin alike. Each is a value, an array of values or a group. */
export class Group extends Map<string, unknown> {}

/** The fields of a group, or of an object that a framework has nested already. */
export function membersIn(field: unknown): ReadonlyMap<string, unknown> | undefined {
  if (field instanceof Group) return field;
  return isPlainObject(field) ? new Map(Object.entries(field)) : undefined;
}

export const MAX_NESTING = 32;
export const MAX_INDEX = 10_000;

export const LESS_NESTING = 'at most 32 levels of nesting';

/** The names that React and `FormData` make up for a file that had none. */
const NO_NAMES: readonly unknown[] = [undefined, '', 'blob', 'undefined'];

/** A blank text, or what a browser sends for a file input with no file. An empty file has a name. */
export const isUnfilled = (value: unknown): boolean =>
  isBlank(value) || (isBlob(value) && bytesOf(value) === 0 && NO_NAMES.includes(value.name));

export const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);

/** The keys of `a.b[c][]`, with `''` for `[]`. A name in any other form is one key. */
function keysIn(name: string): string[] {
  const step = /(?:^|(?!^)\.)([^.[\]]+)|(?!^)\[([^[\]]*)\]/y;
  const keys: string[] = [];
  // Two more than the limit are enough to see that it is passed, since `[]` is no level.
  while (step.lastIndex < name.length && keys.length < MAX_NESTING + 2) {
    const found = step.exec(name);
    if (!found) return [name];
    keys.push(found[1] ?? found[2]!);
  }
  return keys.length ? keys : [name];
}

const placeOf = (at: Place, keys: readonly string[]): Place =>
  keys.reduce((up, key) => below(up, isIndex(key) && +key <= MAX_INDEX ? +key : key), at);

const isEmpty = (field: unknown): boolean =>
  Array.isArray(field) ? field.every(isUnfilled) : isUnfilled(field);

/** Adds a value to those of its name. An array in a group is never the caller's. */
function addValue(group: Group, key: string, value: unknown, isList: boolean): void {
  const known = group.get(key);
  if (!group.has(key) && !isList && !Array.isArray(value)) {
    group.set(key, value);
    return;
  }
  const values: unknown[] = Array.isArray(known) ? known : group.has(key) ? [known] : [];
  for (const item of Array.isArray(value) ? value : [value]) values.push(item);
  group.set(key, values);
}

/** Adds a field, or gives how many of its keys lead to one that contradicts it. */
function addField(
  root: Group,
  keys: string[],
  value: unknown,
  isList: boolean,
): number | undefined {
  let group = root;
  for (let depth = 1; depth < keys.length; depth++) {
    const key = keys[depth - 1]!;
    const known = group.get(key);
    if (known instanceof Group) group = known;
    else if (isEmpty(known)) group.set(key, (group = new Group()));
    else return depth;
  }
  const key = keys[keys.length - 1]!;
  if (group.get(key) instanceof Group) return isEmpty(value) ? undefined : keys.length;
  addValue(group, key, value, isList);
  return undefined;
}

/** Nests the entries by their names, except for the `whole` names. It stops at the first fault. */
export function groupOf(
  entries: Iterable<Entry>,
  whole: ReadonlySet<PropertyKey>,
  at: Place,
  job: Job,
): Group | void {
  const root = new Group();
  for (const [name, value] of entries) {
    const keys = whole.has(name) ? [name] : keysIn(name);
    const isList = keys.length > 1 && !keys[keys.length - 1];
    if (isList) keys.pop();
    if (keys.length > MAX_NESTING)
      return refuse(root, below(at, keys[0]!), job, LESS_NESTING, 'too_deep');
    // In `lines[][sku]`, nothing says where one item ends and the next begins.
    const gap = keys.indexOf('', 1);
    if (gap > 0)
      return refuse(
        root,
        placeOf(at, keys.slice(0, gap)),
        job,
        'an index for each item that has fields',
        'wrong_key',
      );
    const clash = addField(root, keys, value, isList);
    if (clash)
      return refuse(
        value,
        placeOf(at, keys.slice(0, clash)),
        job,
        'either a value or nested fields',
        'wrong_key',
      );
  }
  return root;
}
