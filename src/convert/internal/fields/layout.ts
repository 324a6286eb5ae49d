import { partNodeOf, type Part } from '../../../core/internal/converter-node.js';

type Shape =
  /** One value. A checkbox and a list in one text have a meaning when they are missing. */
  | { readonly kind: 'value' | 'checkbox' | 'split' }
  /** Only trying tells what the part reads. With no part, the fields are taken as they were sent. */
  | { readonly kind: 'opaque'; readonly part?: Part }
  | { readonly kind: 'tag'; readonly values: readonly unknown[] }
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
};

export const AS_SENT: Layout = { kind: 'opaque' };

const layouts = /* @__PURE__ */ new WeakMap<Part, Layout>();

const objectShape = (
  keys: readonly (string | symbol)[],
  parts: readonly Part[],
  rest?: Part,
): ObjectShape => ({
  kind: 'object',
  fields: new Map(keys.map((key, index) => [key, parts[index]!])),
  rest,
});

function unionLayout(parts: readonly Part[]): Layout {
  const members = parts.map((part) => ({ part, layout: layoutOf(part) }));
  return {
    kind: 'union',
    members,
    takesMissing: members.some(({ layout }) => layout.takesMissing),
  };
}

/** The fields of all the objects, or else the first member that says what it reads. */
function intersectionLayout(part: Part, parts: readonly Part[]): Layout {
  const known = parts.map(layoutOf).filter(({ kind }) => kind !== 'opaque');
  if (!known.length) return { kind: 'opaque', part };
  return {
    ...known.reduce(merged),
    takesMissing: known.every(({ takesMissing }) => takesMissing),
    isLazy: known.some(({ isLazy }) => isLazy),
  };
}

function merged(first: Layout, second: Layout): Layout {
  if (first.kind === 'object' && second.kind === 'object') {
    const fields = new Map([...second.fields, ...first.fields]);
    return { kind: 'object', fields, rest: first.rest ?? second.rest };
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
      return { kind: 'tag', values: node.values };
    case 'toArrayOf':
      return { kind: 'list', items: [], rest: node.inner };
    case 'array':
      return { kind: 'list', items: [], rest: node.guard };
    case 'toTupleOf':
      return { kind: 'list', items: node.parts, rest: node.rest };
    case 'tuple':
      return { kind: 'list', items: node.guards, rest: node.rest };
    case 'toObjectOf':
      return objectShape(node.keys, node.parts);
    case 'object':
      return objectShape(node.keys, node.guards, node.rest);
    case 'key':
      return objectShape([node.key], [node.guard]);
    case 'toRecordOf':
      return objectShape([], [], node.inner);
    case 'record':
      return objectShape([], [], node.guard);
    case 'toUnion':
      return unionLayout(node.parts);
    case 'union':
      return unionLayout(node.guards);
    case 'intersection':
      return intersectionLayout(part, node.guards);
    case 'toOptional':
    case 'withDefault':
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
    default:
      return { kind: 'opaque', part };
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
      const layout = findLayout(part);
      layouts.set(part, layout);
    } catch (error) {
      layouts.delete(part);
      throw error;
    }
  }
  return layouts.get(part)!;
}

/** The keys that an object, or the objects of a union, list. */
export function declaredKeys(layout: Layout): (string | symbol)[] {
  if (layout.kind === 'object') return [...layout.fields.keys()];
  return layout.kind === 'union' ? layout.members.flatMap((each) => declaredKeys(each.layout)) : [];
}
