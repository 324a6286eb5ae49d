import { partNodeOf, type Part } from '../../../core/internal/converter-node.js';
import { forNewerKind } from '../../../inspect/internal/newer-copy.js';
import { flatParts } from '../unions/flat-parts.js';
import { literalsOf, type Literals } from './literals.js';

type Shape =
  /** One value. A checkbox and a list in one text have a meaning when they are missing. */
  | { readonly kind: 'value' | 'checkbox' | 'split' }
  /** Only trying tells what the part reads. With no part, the fields are taken as they were sent. */
  | { readonly kind: 'opaque'; readonly part?: Part }
  | ListShape
  | ObjectShape
  | { readonly kind: 'union'; readonly members: readonly Member[] };

export interface ListShape {
  readonly kind: 'list';
  /** The items of a tuple. */
  readonly items: readonly Part[];
  readonly rest: Part | undefined;
}

export interface ObjectShape {
  readonly kind: 'object';
  readonly fields: ReadonlyMap<string | symbol, Part>;
  readonly rest: Part | undefined;
  /** Whether it neither reads nor refuses the keys that it does not list. */
  readonly ignoresOthers?: boolean | undefined;
}

export interface Member {
  readonly part: Part;
  readonly layout: Layout;
}

/** What a converter or a guard expects of a form's fields, under all its wrappers. */
export type Layout = Shape & {
  /** Whether it is optional or has a default, so that it deals with a missing field itself. */
  readonly takesMissing?: boolean;
  readonly isLazy?: boolean;
  /** Every value that it takes, where they can be listed. */
  readonly literals?: Literals | undefined;
};

export const AS_SENT: Layout = { kind: 'opaque' };

const layouts = /* @__PURE__ */ new WeakMap<Part, Layout>();

const objectShape = (
  keys: readonly (string | symbol)[],
  parts: readonly Part[],
  rest?: Part,
  ignoresOthers = !rest,
): ObjectShape => ({
  kind: 'object',
  fields: new Map(keys.map((key, index) => [key, parts[index]!])),
  rest,
  ignoresOthers,
});

function literalLayout(values: readonly unknown[]): Layout {
  // A box that has to be checked is better reported as missing than as false.
  const isCheckbox = values.includes(false) && values.every((value) => typeof value === 'boolean');
  return { kind: isCheckbox ? 'checkbox' : 'value', literals: literalsOf(values) };
}

function unionParts(part: Part): readonly Part[] | undefined {
  const node = partNodeOf(part);
  return node.kind === 'union' ? node.guards : node.kind === 'toUnion' ? node.parts : undefined;
}

function intersectionParts(part: Part): readonly Part[] | undefined {
  const node = partNodeOf(part);
  return node.kind === 'intersection' ? node.guards : undefined;
}

function unionLayout(union: Part): Layout {
  const all = flatParts([union], unionParts).map((part) => ({ part, layout: layoutOf(part) }));
  const takesMissing = all.some(({ layout }) => layout.takesMissing);
  const values = all.flatMap(({ layout }) => [...(layout.literals?.values() ?? [])]);
  if (all.every(({ layout }) => layout.literals)) return { ...literalLayout(values), takesMissing };
  // A text is read as a number or a boolean last, when no member has taken it as it is.
  const members: Member[] = all.map(({ part, layout }) => ({
    part,
    layout: layout.literals ? { ...layout, literals: undefined } : layout,
  }));
  if (values.some((value) => typeof value !== 'string'))
    members.push({ part: union, layout: literalLayout(values) });
  return { kind: 'union', members, takesMissing };
}

/** The fields of all the objects, or else the first member that says what it reads. */
function intersectionLayout(part: Part): Layout {
  const known = flatParts([part], intersectionParts)
    .map(layoutOf)
    .filter(({ kind }) => kind !== 'opaque');
  if (!known.length) return { kind: 'opaque', part };
  return {
    ...known.reduce(merged),
    takesMissing: known.every(({ takesMissing }) => takesMissing),
    isLazy: known.some(({ isLazy }) => isLazy),
  };
}

function merged(first: Layout, second: Layout): Layout {
  if (first.kind === 'object' && second.kind === 'object') {
    return {
      kind: 'object',
      fields: new Map([...second.fields, ...first.fields]),
      rest: first.rest ?? second.rest,
      ignoresOthers: first.ignoresOthers && second.ignoresOthers,
    };
  }
  const [union, other] = first.kind === 'union' ? [first, second] : [second, first];
  if (union.kind !== 'union') return first;
  const members = union.members.map(({ part, layout }) => ({
    part,
    layout: merged(layout, other),
  }));
  return { kind: 'union', members };
}

function findLayout(part: Part): Layout {
  const node = partNodeOf(part);
  switch (node.kind) {
    case 'scalar':
      return { kind: node.name === 'toBoolean' ? 'checkbox' : 'value' };
    case 'fromJson':
      return { kind: 'value' };
    case 'splitBy':
      return { kind: 'split' };
    case 'literal':
      return literalLayout(node.values);
    case 'type':
      return node.name === 'true' || node.name === 'false'
        ? literalLayout([node.name === 'true'])
        : { kind: 'opaque', part };
    case 'toArrayOf':
      return { kind: 'list', items: [], rest: node.inner };
    case 'array':
      return { kind: 'list', items: [], rest: node.guard };
    case 'toTupleOf':
      return { kind: 'list', items: node.parts, rest: node.rest };
    case 'tuple':
      return { kind: 'list', items: node.guards, rest: node.rest };
    case 'toObjectOf':
      return objectShape(node.keys, node.parts, undefined, node.unknownKeys === 'strip');
    case 'object':
      return objectShape(node.keys, node.guards, node.rest);
    case 'key':
      return objectShape([node.key], [node.guard]);
    case 'toRecordOf':
      return objectShape([], [], node.inner);
    case 'record':
      return objectShape([], [], node.guard);
    case 'toUnion':
    case 'union':
      return unionLayout(part);
    case 'intersection':
      return intersectionLayout(part);
    case 'toOptional':
    case 'withDefault':
    case 'withDefaultInput':
    case 'withFallback':
      return { ...layoutOf(node.inner), takesMissing: true };
    case 'optional':
      return { ...layoutOf(node.guard), takesMissing: true };
    case 'noted':
      return noted(layoutOf(node.inner), node.optional);
    case 'note':
      return noted(layoutOf(node.guard), node.optional);
    case 'toLazy':
    case 'lazy':
      return { ...layoutOf(node.resolve()), isLazy: true };
    case 'pipe':
      return layoutOf(node.parts[0]);
    case 'toNullable':
    case 'transform':
    case 'stripped':
    case 'fromForm':
    case 'fromEnv':
      return layoutOf(node.inner);
    case 'nullable':
    case 'refine':
      return layoutOf(node.guard);
    case 'nonNullable':
      return { ...layoutOf(node.guard), takesMissing: false };
    case 'instance':
    case 'map':
    case 'set':
    case 'not':
    case 'rule':
    case 'opaque':
    case 'opaqueConverter':
      return { kind: 'opaque', part };
    default:
      return forNewerKind(node, { kind: 'opaque', part });
  }
}

/** `exactOptional` and `required` say in a note whether a key may be missing. */
const noted = (layout: Layout, optional: boolean | undefined): Layout =>
  optional === undefined ? layout : { ...layout, takesMissing: optional };

export function layoutOf(part: Part | undefined): Layout {
  if (!part) return AS_SENT;
  if (!layouts.has(part)) {
    // A lazy part may lead back to itself with no object or list between.
    layouts.set(part, AS_SENT);
    try {
      layouts.set(part, findLayout(part));
    } catch (error) {
      layouts.delete(part);
      throw error;
    }
  }
  return layouts.get(part)!;
}

/** The keys that an object, or the objects of a union, list. */
export function declaredKeys(root: Layout): Set<string | symbol> {
  const keys = new Set<string | symbol>();
  // A set's loop takes in what is added on the way.
  const layouts = new Set([root]);
  for (const layout of layouts) {
    if (layout.kind === 'object') for (const key of layout.fields.keys()) keys.add(key);
    if (layout.kind === 'union') for (const member of layout.members) layouts.add(member.layout);
  }
  return keys;
}
