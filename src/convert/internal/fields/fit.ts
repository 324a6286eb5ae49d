import { isConverter, type Part } from '../../../core/internal/converter-node.js';
import { innerMap } from '../../../core/internal/inner-map.js';
import { setField, type Fields } from '../../../core/internal/keys.js';
import { below, type Place } from '../../../inspect/explain/internal/fault.js';
import { refuse, type Job } from '../steps/step.js';
import { filledIn, isUnfilled } from './blank.js';
import { sideRead } from './clash.js';
import { filesIn } from './files.js';
import { Group, isIndex, MAX_NESTING, membersIn } from './group.js';
import { AS_SENT, layoutOf, type Layout, type ListShape, type ObjectShape } from './layout.js';
import { literalFor } from './literals.js';
import { missingValue, wantsList, withMissingFields, withMissingItems } from './missing.js';
import { fitToUnion } from './union.js';

// A form has only names and texts, so `a=1` may mean one value or a list of one. This file shapes the
// fields, which are nested by name already, into the value that a converter's layout asks for.
// Each function gives `undefined` for a field that is all blank, which then counts as missing.

/** Bounds both an index and the gaps that are filled in, so that a short name cannot make a huge list. */
const MAX_INDEX = 10_000;

/** A layout once the member of a union is chosen. */
type OneLayout = Exclude<Layout, { kind: 'union' }>;

/** One fitting of a form's fields to a layout. */
export interface Fitting {
  /** One fault here refuses the whole form. `gaps` counts the items filled in between indexes. */
  readonly job: Job & { gaps: number };
  readonly root: Place;
  readonly lineBreaks: 'keep' | 'lf';
  /** For each list that has lost blank items, the index in the form of each that is left. */
  readonly indexes: Map<unknown, number[]>;
  /** What each object became under each layout. Unions and shared objects would repeat that work. */
  readonly seen: Map<Layout, Map<unknown, unknown>>;
  /** Whether the enclosing shape ignores names that it does not list, so that odd ones may be dropped. */
  readonly mayDrop: boolean;
}

export const refuseDepth = (at: Place, { job }: Fitting): void =>
  refuse({}, at, job, `at most ${MAX_NESTING} levels of nesting`, 'too_deep');

const withMayDrop = (fitting: Fitting, mayDrop = fitting.mayDrop): Fitting =>
  mayDrop === fitting.mayDrop ? fitting : { ...fitting, mayDrop };

/** The layouts for nested fields that no part describes. */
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
  const inside = withMayDrop(fitting, shape.ignoresOthers);
  let output: Fields | undefined;
  for (const [key, member] of members) {
    const layout = layoutOf(shape.fields.get(key) ?? shape.rest);
    const value = fit(member, layout, below(at, key), inside);
    if (value !== undefined) setField((output ??= {}), key, value);
  }
  return output && withMissingFields(output, shape);
}

/** A field's items with their indexes, in order. One value is a list of one, and a group with other keys is none. */
function itemsIn(field: unknown): [number, unknown][] | undefined {
  if (Array.isArray(field)) return [...field.entries()];
  const members = membersIn(field);
  if (!members || ![...members.keys()].every(isIndex))
    return field instanceof Group ? undefined : [[0, field]];
  return Array.from(members, ([key, item]): [number, unknown] => [+key, item]).sort(
    ([a], [b]) => a - b,
  );
}

/** Drops missing items from the end of a tuple, where they may be optional. */
function trimTuple(output: unknown[], { items }: ListShape): void {
  if (output.length > items.length) return;
  while (output.length && output[output.length - 1] === undefined) output.pop();
}

/**
 * Blank items and gaps between indexes are closed up, except where a position means something: in a
 * tuple, and among items that have a value when they are missing, as checkboxes do.
 */
function fitList(field: unknown, shape: ListShape, at: Place, fitting: Fitting): unknown {
  const items = itemsIn(field);
  if (!items) return fit(field, AS_SENT, at, fitting);
  // Only an index after a gap is too high. A name may be repeated any number of times.
  if (items.some(([index]) => index > MAX_INDEX && index >= items.length))
    return refuse(field, at, fitting.job, `list with no index above ${MAX_INDEX}`, 'wrong_key');
  const layoutAt = (index: number): Layout => layoutOf(shape.items[index] ?? shape.rest);
  const rest = layoutOf(shape.rest);
  const keepsAllPositions = rest.takesMissing || rest.kind === 'checkbox';
  // How many leading items keep their positions.
  const fixed = keepsAllPositions ? Infinity : shape.items.length;
  const output: unknown[] = [];
  const indexes: number[] = [];
  let isFilled = !items.length;
  for (const [index, item] of items) {
    while (output.length < Math.min(index, fixed)) {
      if (++fitting.job.gaps > MAX_INDEX)
        return refuse(field, at, fitting.job, 'fewer gaps between indexes', 'wrong_key');
      indexes.push(output.length);
      output.push(missingValue(layoutAt(output.length)));
    }
    const value = fit(item, layoutAt(index), below(at, index), fitting);
    if (value === undefined && index >= fixed) continue;
    isFilled ||= value !== undefined;
    indexes.push(index);
    output.push(value === undefined ? missingValue(layoutAt(index)) : value);
  }
  trimTuple(output, shape);
  if (indexes.some((index, position) => index !== position)) fitting.indexes.set(output, indexes);
  return isFilled || keepsAllPositions ? withMissingItems(output, shape) : undefined;
}

/** The fields with no layout to go by: indexes make a list, and other keys an object. */
function fitAsSent(field: unknown, at: Place, fitting: Fitting): unknown {
  if (Array.isArray(field)) return fitList(field, AS_LIST, at, fitting);
  if (!(field instanceof Group)) return field;
  return at !== fitting.root && field.size && [...field.keys()].every(isIndex)
    ? fitList(field, AS_LIST, at, fitting)
    : fitObject(field, AS_OBJECT, at, fitting);
}

/** For a part whose node does not say whether it reads a list: it is asked, with the value. */
function fitOpaque(field: unknown, part: Part, at: Place, fitting: Fitting): unknown {
  const value = fitAsSent(field, at, withMayDrop(fitting, false));
  if (value === undefined || field instanceof Group) return value;
  if (!Array.isArray(value)) return wantsList(part, value) ? [value] : value;
  if (value.length !== 1) return value;
  const staysList = isConverter(part) ? wantsList(part, value[0]) : part(value);
  return staysList ? value : value[0];
}

/** For a part that reads one value. A name that was repeated stays a list, which the part refuses. */
function fitSingle(field: unknown, layout: Layout, at: Place, fitting: Fitting): unknown {
  const { kind, literals } = layout;
  const value = fitAsSent(field, at, fitting);
  if (!Array.isArray(field) || !Array.isArray(value)) return literalFor(value, literals);
  // Forms put a hidden field of the same name before a checkbox, so there the last value counts.
  const isBox = kind === 'checkbox' || (literals?.size === 1 && literals.has(true));
  return value.length < 2 || isBox ? literalFor(value[value.length - 1], literals) : value;
}

/** Whether a group's names contradict each other, as `a` and `a.b` do, or lack an index, as `a[][b]` does. */
const hasClash = (group: Group): boolean => group.own !== undefined || group.has('');

/** A clash is refused only if the layout would read both sides of it. Otherwise the unread side is dropped. */
function fitClash(group: Group, layout: OneLayout, at: Place, fitting: Fitting): unknown {
  const { job, mayDrop } = fitting;
  const side = mayDrop && group.own !== undefined ? sideRead(layout, group) : 'both';
  if (side === 'own') return fit(group.own, layout, at, fitting);
  const [own] = filledIn(group.own);
  if (side === 'both' && own !== undefined)
    return refuse(own, at, job, 'either a value or nested fields', 'wrong_key');
  // In `lines[][sku]`, nothing says where one item ends and the next begins.
  if (group.has('') && !(mayDrop && layout === AS_SENT))
    return refuse(group, at, job, 'an index for each item that has fields', 'wrong_key');
  return fitByKind(group, layout, at, fitting);
}

function fitByKind(field: unknown, layout: OneLayout, at: Place, fitting: Fitting): unknown {
  switch (layout.kind) {
    case 'list':
      return fitList(field, layout, at, fitting);
    case 'opaque':
      return layout.part
        ? fitOpaque(field, layout.part, at, fitting)
        : fitAsSent(field, at, fitting);
    case 'object': {
      const members = membersIn(field);
      return members ? fitObject(members, layout, at, fitting) : fitAsSent(field, at, fitting);
    }
    case 'value':
    case 'checkbox':
    case 'split':
      return fitSingle(field, layout, at, fitting);
  }
}

/** `fit` for a field that is not blank, and has not been fitted to this layout before. */
function fitAnew(field: unknown, layout: Layout, at: Place, fitting: Fitting): unknown {
  if (layout.kind === 'union')
    return fitToUnion(field, layout.members, (member) => fit(field, member, at, fitting));
  if (field instanceof Group) {
    const fitGroup = at !== fitting.root && hasClash(field) ? fitClash : fitByKind;
    return fitGroup(field, layout, at, fitting);
  }
  const files = filesIn(field, layout);
  if (files) return files.length ? fit(files, layout, at, fitting) : undefined;
  return fitByKind(field, layout, at, fitting);
}

/** A field as the value that a layout's converter reads, or `undefined` if all of it is blank. */
export function fit(field: unknown, layout: Layout, at: Place, fitting: Fitting): unknown {
  const { job, root, lineBreaks, seen } = fitting;
  if (job.faults.length || isUnfilled(field)) return undefined;
  if (field === null) return field;
  // Names were held to this depth as they were nested, but a cycle or a shared object can lead further.
  if (at.depth - root.depth > MAX_NESTING + 1) return refuseDepth(at, fitting);
  if (typeof field === 'string' && lineBreaks === 'lf') field = field.replace(/\r\n?/g, '\n');
  if (typeof field !== 'object') return fitAnew(field, layout, at, fitting);
  const known = innerMap(seen, layout);
  if (!known.has(field)) known.set(field, fitAnew(field, layout, at, fitting));
  return known.get(field);
}
