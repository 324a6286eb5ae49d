import { isConverter, type Part } from '../../../core/internal/converter-node.js';
import { setField, type Fields } from '../../../core/internal/keys.js';
import { below, type Place } from '../../../inspect/internal/explain/fault.js';
import { refuse, type Job } from '../step.js';
import {
  AS_SENT,
  layoutOf,
  type Layout,
  type ListShape,
  type Member,
  type ObjectShape,
} from './layout.js';
import {
  Group,
  isIndex,
  isUnfilled,
  LESS_NESTING,
  MAX_INDEX,
  MAX_NESTING,
  membersIn,
} from './names.js';
import { missingValue, wantsList, withMissingFields, withMissingItems } from './missing.js';
import { choicesFor, passes } from './union.js';

/** One fitting of a form's fields to a layout. */
export interface Fitting {
  /** Its faults are the limits that the form has passed. The first ends the work. */
  readonly job: Job;
  readonly root: Place;
  /** For each list that has lost blank items, the index in the form of each that is left. */
  readonly indexes: Map<unknown, number[]>;
  /** Shared objects and the members of unions would otherwise be fitted again and again. */
  readonly seen: Map<Layout, Map<unknown, unknown>>;
  /** How many items have been made up for indexes that no field has. */
  gaps: number;
}

const AS_LIST: ListShape = { kind: 'list', items: [], rest: undefined };
const AS_OBJECT: ObjectShape = {
  kind: 'object',
  fields: /* @__PURE__ */ new Map(),
  rest: undefined,
};

function fitObject(
  members: ReadonlyMap<string, unknown>,
  shape: ObjectShape,
  at: Place,
  fitting: Fitting,
): unknown {
  let output: Fields | undefined;
  for (const [key, member] of members) {
    const value = fit(
      member,
      layoutOf(shape.fields.get(key) ?? shape.rest),
      below(at, key),
      fitting,
    );
    if (value !== undefined) setField((output ??= {}), key, value);
  }
  return output && withMissingFields(output, shape);
}

/** The items of a list with their indexes, in order, or nothing if it has other keys. */
function itemsIn(field: unknown): [number, unknown][] | undefined {
  if (Array.isArray(field)) return [...field.entries()];
  const members = membersIn(field);
  if (!members || ![...members.keys()].every(isIndex))
    return field instanceof Group ? undefined : [[0, field]];
  return Array.from(members, ([key, item]): [number, unknown] => [+key, item]).sort(
    ([a], [b]) => a - b,
  );
}

/** A blank item is left out, unless its place means something or the item has a value for it. */
function fitList(field: unknown, shape: ListShape, at: Place, fitting: Fitting): unknown {
  const items = itemsIn(field);
  if (!items) return fit(field, AS_SENT, at, fitting);
  if (!Array.isArray(field) && items.some(([index]) => index > MAX_INDEX))
    return refuse(field, at, fitting.job, `list with no index above ${MAX_INDEX}`, 'wrong_key');
  const layoutAt = (index: number): Layout => layoutOf(shape.items[index] ?? shape.rest);
  const rest = layoutOf(shape.rest);
  // Up to here, an item keeps its place.
  const placed = rest.takesMissing || rest.kind === 'checkbox' ? Infinity : shape.items.length;
  const output: unknown[] = [];
  const indexes: number[] = [];
  let isFilled = !items.length;
  for (const [index, item] of items) {
    while (output.length < Math.min(index, placed)) {
      if (++fitting.gaps > MAX_INDEX)
        return refuse(field, at, fitting.job, 'fewer gaps between indexes', 'wrong_key');
      indexes.push(output.length);
      output.push(missingValue(layoutAt(output.length)));
    }
    const value = fit(item, layoutAt(index), below(at, index), fitting);
    if (value === undefined && index >= placed) continue;
    isFilled ||= value !== undefined;
    indexes.push(index);
    output.push(value === undefined ? missingValue(layoutAt(index)) : value);
  }
  while (
    output.length &&
    output.length <= shape.items.length &&
    output[output.length - 1] === undefined
  )
    output.pop();
  if (indexes.some((index, position) => index !== position)) fitting.indexes.set(output, indexes);
  return isFilled || placed === Infinity ? withMissingItems(output, shape) : undefined;
}

/** The fields with no layout to go by: indexes make a list, and other keys an object. */
function fitAsSent(field: unknown, at: Place, fitting: Fitting): unknown {
  if (Array.isArray(field)) return fitList(field, AS_LIST, at, fitting);
  if (!(field instanceof Group)) return field;
  return at !== fitting.root && field.size && [...field.keys()].every(isIndex)
    ? fitList(field, AS_LIST, at, fitting)
    : fitObject(field, AS_OBJECT, at, fitting);
}

function fitOpaque(field: unknown, part: Part, at: Place, fitting: Fitting): unknown {
  const value = fitAsSent(field, at, fitting);
  if (value === undefined || field instanceof Group) return value;
  if (!Array.isArray(value)) return wantsList(part, value) ? [value] : value;
  const isKept =
    value.length !== 1 || (isConverter(part) ? wantsList(part, value[0]) : part(value));
  return isKept ? value : value[0];
}

/** Fits the fields to the member that their tag names, or else to the first that passes them. */
function fitUnion(field: unknown, all: readonly Member[], at: Place, fitting: Fitting): unknown {
  const choices = choicesFor(field, all);
  const fitTo = (member?: Member): unknown => fit(field, member?.layout ?? AS_SENT, at, fitting);
  if (choices.length < 2) return fitTo(choices[0]);
  return fitTo(choices.find((member) => passes(member, fitTo(member), at)) ?? choices[0]);
}

function fitAnew(field: unknown, layout: Layout, at: Place, fitting: Fitting): unknown {
  switch (layout.kind) {
    case 'list':
      return fitList(field, layout, at, fitting);
    case 'union':
      return fitUnion(field, layout.members, at, fitting);
    case 'opaque':
      return layout.part
        ? fitOpaque(field, layout.part, at, fitting)
        : fitAsSent(field, at, fitting);
    case 'object': {
      const members = membersIn(field);
      return members ? fitObject(members, layout, at, fitting) : fitAsSent(field, at, fitting);
    }
    default: {
      const value = fitAsSent(field, at, fitting);
      if (!Array.isArray(field) || !Array.isArray(value)) return value;
      // A hidden field stands before its checkbox. Elsewhere, two values for one are refused.
      return value.length < 2 || layout.kind === 'checkbox' ? value[value.length - 1] : value;
    }
  }
}

/** A field as the value that a layout's converter reads, or `undefined` if all of it is blank. */
export function fit(field: unknown, layout: Layout, at: Place, fitting: Fitting): unknown {
  const { job, root, seen } = fitting;
  if (isUnfilled(field) || job.faults.length) return undefined;
  if (field === null) return field;
  if (at.depth - root.depth > MAX_NESTING + 1)
    return refuse(field, at, job, LESS_NESTING, 'too_deep');
  if (typeof field !== 'object') return fitAnew(field, layout, at, fitting);
  const known = seen.get(layout) ?? new Map<unknown, unknown>();
  seen.set(layout, known);
  if (!known.has(field)) known.set(field, fitAnew(field, layout, at, fitting));
  return known.get(field);
}
