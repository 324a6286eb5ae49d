// Counts, not time: at ten times the size, linear work is ten times as much and quadratic a hundred.
import { describe, expect, test } from 'vitest';
import { WAYS } from './ways.js';

const SIZE = 30;
const MOST_GROWTH = 20;

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const keyed = (items) => Object.fromEntries(items.map((item, index) => [`k${index}`, item]));
const same = (value) => value;

/** For each: its guard or converter for so many items, and the value that holds the items. */
const CONTAINERS = {
  arrayOf: [(n, item) => n.arrayOf(item), same],
  tupleOf: [(n, item, size) => n.tupleOf(range(size, () => item)), same],
  'the rest of tupleOf': [(n, item) => n.tupleOf([], item), same],
  objectOf: [(n, item, size) => n.objectOf(keyed(range(size, () => item))), keyed],
  'the rest of objectOf': [(n, item) => n.objectOf({}, item), keyed],
  recordOf: [(n, item) => n.recordOf(n.isString, item), keyed],
  setOf: [(n, item) => n.setOf(item), (items) => new Set(items)],
  mapOf: [(n, item) => n.mapOf(n.isNumber, item), (items) => new Map(items.entries())],
  'the keys of mapOf': [
    (n, item) => n.mapOf(item, n.isNumber),
    (items) => new Map(items.map((item) => [item, 1])),
  ],
};

const CONVERTING_CONTAINERS = {
  toArrayOf: [(n, item) => n.toArrayOf(item), same],
  toTupleOf: [(n, item, size) => n.toTupleOf(range(size, () => item)), same],
  'the rest of toTupleOf': [(n, item) => n.toTupleOf([], item), same],
  toObjectOf: [(n, item, size) => n.toObjectOf(keyed(range(size, () => item))), keyed],
  toRecordOf: [(n, item) => n.toRecordOf(n.isString, item), keyed],
};

const inKey = (value) => ({ inner: value });

/** For each: what it makes of an item's guard, and of the item if it needs another value. */
const WRAPPERS = {
  nothing: [(_, inner) => inner],
  ...Object.fromEntries(
    ['optional', 'exactOptional', 'nullable', 'nullish', 'nonNullable', 'readonly'].map((name) => [
      name,
      [(n, inner) => n[name](inner)],
    ]),
  ),
  ...Object.fromEntries(
    ['named', 'brand', 'described', 'withMessage', 'createTypeGuard'].map((name) => [
      name,
      [(n, inner) => n[name](inner, 'Note')],
    ]),
  ),
  withPath: [(n, inner) => n.withPath(inner, ['name'])],
  refine: [(n, inner) => n.refine(inner, () => true)],
  'a rule': [(n, inner) => n.refine(inner, inner)],
  not: [(n, inner) => n.isIntersection(inner, n.not(n.not(inner)))],
  isUnion: [(n, inner) => n.isUnion(n.isString, inner)],
  isIntersection: [(n, inner) => n.isIntersection(n.isObject, inner)],
  lazy: [(n, inner) => n.lazy(() => inner)],
  objectOf: [(n, inner) => n.objectOf({ inner }), inKey],
  hasKey: [(n, inner) => n.hasKey('inner', inner), inKey],
  tupleOf: [(n, inner) => n.tupleOf([inner]), (value) => [value]],
};

const CONVERTING_WRAPPERS = {
  ...WRAPPERS,
  toOptional: [(n, inner) => n.toOptional(inner)],
  toNullable: [(n, inner) => n.toNullable(inner)],
  withDefault: [(n, inner) => n.withDefault(inner, null)],
  withFallback: [(n, inner) => n.withFallback(inner, null)],
  pipe: [(n, inner) => n.pipe(n.isObject, inner)],
  transform: [(n, inner) => n.transform(inner, same)],
  toUnion: [(n, inner) => n.toUnion(n.toText, inner)],
  toLazy: [(n, inner) => n.toLazy(() => inner)],
  stripped: [(n, inner) => n.stripped(inner)],
  toObjectOf: [(n, inner) => n.toObjectOf({ inner }), inKey],
  'three converters': [
    (n, inner) => n.toNullable(n.toObjectOf({ inner: n.toOptional(inner) })),
    inKey,
  ],
};

const TABLE = [
  ...Object.entries(CONTAINERS).map(([name, row]) => [name, ...row, WRAPPERS]),
  ...Object.entries(CONVERTING_CONTAINERS).map(([name, row]) => [
    name,
    ...row,
    CONVERTING_WRAPPERS,
  ]),
];

const loaded = {};

/** The wrappers under which the work grows too fast, each with its two counts. */
const tooSteep = (wrappers, workOf) =>
  Object.entries(wrappers).flatMap(([name, [wrap, wrapValue = same]]) => {
    const [small, large] = [SIZE, 10 * SIZE].map((size) => workOf(size, wrap, wrapValue));
    return small && large <= small * MOST_GROWTH ? [] : [`${name}: ${small}, then ${large}`];
  });

describe.each(TABLE)('%s', (_, containerOf, collect, wrappers) => {
  const isConverter = wrappers === CONVERTING_WRAPPERS;

  test.each([
    ['recursive', (n) => n.lazy(() => n.isNull)],
    ['flat', (n) => n.isNull],
  ])('is built in linear time, many times around one large %s union', (_, endOf) => {
    const n = WAYS.plain();
    function nodesRead(size, wrap) {
      let reads = 0;
      const members = range(size, (tag) => {
        const member = n.objectOf({ tag: n.literal(tag), next: endOf(n) });
        const node = member['~node'];
        return Object.defineProperty(member, '~node', { get: () => (reads++, node) });
      });
      const union = n.isUnion(...members);
      range(size, () => containerOf(n, wrap(n, union), 2));
      return reads;
    }
    expect(tooSteep(wrappers, nodesRead)).toEqual([]);
  });

  const READERS = isConverter
    ? { convert: (n, value, converter) => n.tryConvert(value, n.fastConverter(converter)).ok }
    : {
        check: (n, value, guard) => n.fast(guard)(value),
        validate: (n, value, guard) =>
          n.validate([value, 1], n.fast(n.tupleOf([guard, n.isNull]))).issues.length === 1,
        strip: (n, value, guard) => !!n.strip(value, n.fast(guard)),
      };

  describe.each(Object.entries(READERS))('%s', (_, read) => {
    test.each(Object.keys(WAYS))('is linear on children that point at their parent, %s', (way) => {
      function namesRead(size, wrap, wrapValue) {
        // Only `specialize` uses anything up.
        const n = way.startsWith('specialize') ? WAYS[way](1) : (loaded[way] ??= WAYS[way](1));
        const isNode = n.objectOf({
          name: n.isString,
          parent: n.optional(n.lazy(() => isNode)),
          children: n.arrayOf(n.lazy(() => isNode)),
        });
        let reads = 0;
        const parent = { name: 'parent' };
        parent.children = range(size, () => ({
          get name() {
            reads++;
            return 'child';
          },
          parent,
          children: [],
        }));
        const value = collect(parent.children.map((child) => wrapValue(child)));
        expect(read(n, value, containerOf(n, wrap(n, isNode), size))).toBe(true);
        return reads;
      }
      expect(tooSteep(wrappers, namesRead)).toEqual([]);
    });
  });
});
