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

const MAX_INDEX = 10_000;

/** One fitting of a form's fields to a layout. */
export interface Fitting {
  /** Its fault refuses the form, and ends the work. `gaps` counts the items that were made up. */
  readonly job: Job & { gaps: number };
  readonly root: Place;
  readonly lineBreaks: 'keep' | 'lf';
  /** For each list that has lost blank items, the index in the form of each that is left. */
  readonly indexes: Map<unknown, number[]>;
  /** Shared objects and the members of unions would otherwise be fitted again and again. */
  readonly seen: Map<Layout, Map<unknown, unknown>>;
  /** Whether the nearest shape ignores the names that it does not list. */
  readonly mayDrop: boolean;
}

export const refuseDepth = (at: Place, { job }: Fitting): void =>
  refuse({}, at, job, `at most ${MAX_NESTING} levels of nesting`, 'too_deep');

const dropping = (fitting: Fitting, mayDrop = fitting.mayDrop): Fitting =>
  mayDrop === fitting.mayDrop ? fitting : { ...fitting, mayDrop };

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
  const inside = dropping(fitting, shape.ignoresOthers);
  let output: Fields | undefined;
  for (const [key, member] of members) {
    const layout = layoutOf(shape.fields.get(key) ?? shape.rest);
    const value = fit(member, layout, below(at, key), inside);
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
  // A list with no gaps may be of any length: once it is nested, it looks like a repeated name.
  if (items.some(([index]) => index > MAX_INDEX && index >= items.length))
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
      if (++fitting.job.gaps > MAX_INDEX)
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
  const value = fitAsSent(field, at, dropping(fitting, false));
  if (value === undefined || field instanceof Group) return value;
  if (!Array.isArray(value)) return wantsList(part, value) ? [value] : value;
  const isKept =
    value.length !== 1 || (isConverter(part) ? wantsList(part, value[0]) : part(value));
  return isKept ? value : value[0];
}

function fitSingle(field: unknown, layout: Layout, at: Place, fitting: Fitting): unknown {
  const { kind, literals } = layout;
  const value = fitAsSent(field, at, fitting);
  if (!Array.isArray(field) || !Array.isArray(value)) return literalFor(value, literals);
  // A hidden field stands before its checkbox. Elsewhere, two values for one are refused.
  const isLast =
    value.length < 2 || kind === 'checkbox' || (literals?.size === 1 && literals.has(true));
  return isLast ? literalFor(value[value.length - 1], literals) : value;
}

/** Whether a group has names that make no one value with the rest. */
const hasClash = (group: Group): boolean => group.own !== undefined || group.has('');

/** Such names are refused only if the layout has a use for them. */
function fitClash(group: Group, layout: Layout, at: Place, fitting: Fitting): unknown {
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

function fitByKind(field: unknown, layout: Layout, at: Place, fitting: Fitting): unknown {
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
    default:
      return fitSingle(field, layout, at, fitting);
  }
}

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
  // Only a cycle or a shared object gets this far down.
  if (at.depth - root.depth > MAX_NESTING + 1) return refuseDepth(at, fitting);
  if (typeof field === 'string' && lineBreaks === 'lf') field = field.replace(/\r\n?/g, '\n');
  if (typeof field !== 'object') return fitAnew(field, layout, at, fitting);
  const known = innerMap(seen, layout);
  if (!known.has(field)) known.set(field, fitAnew(field, layout, at, fitting));
  return known.get(field);
}
