import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { areDeepEqual, assertIsDeepEqual, isDeepEqual } from 'narrowly';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { scaled } from '../support/effort.js';
import { thrownBy } from '../support/helpers.js';

class Point {
  constructor(x) {
    this.x = x;
  }
}
class TaggedPoint extends Point {
  get [Symbol.toStringTag]() {
    return 'Location';
  }
}
class Price extends Point {}
Object.defineProperty(Price.prototype, Symbol.toStringTag, { value: 'Price', configurable: true });
class Secret {
  #value = Math.random();
  get [Symbol.toStringTag]() {
    return typeof this.#value;
  }
}
class Cache extends Map {}
const symbol = Symbol('a');
const other = Symbol('b');

/** Each makes a value that equals its own twin and none of the others. */
const DISTINCT = [
  () => undefined,
  () => null,
  () => NaN,
  () => 1,
  () => '1',
  () => 1n,
  () => Object(1),
  () => Object(2),
  () => Object('1'),
  () => ({}),
  () => ({ a: undefined }),
  () => ({ b: undefined }),
  () => ({ a: 'b', c: 'd' }),
  () => ({ x: 1 }),
  () => ({ [symbol]: 1 }),
  () => ({ [symbol]: 2 }),
  () => ({ [other]: 1 }),
  () => JSON.parse('{"__proto__":1}'),
  () => ({ constructor: { name: 'Array' } }),
  () => ({ length: 0 }),
  () => new Point(1),
  () => new Point(2),
  () => new TaggedPoint(1),
  () => new TaggedPoint(2),
  () => new Price(1),
  () => new Decimal('1.5'),
  () => new Decimal('-1.5'),
  () => ({ x: 1, [Symbol.toStringTag]: 'Point' }),
  () => Temporal.PlainDate.from('2030-01-02'),
  () => Temporal.PlainDate.from('2030-01-03'),
  () => [],
  () => [undefined],
  () => [1, 2],
  () => [2, 1],
  () => [[1, 2]],
  () => new Set(),
  () => new Set([1, 2]),
  () => new Set([[1, 2]]),
  () => new Set([{ a: 1 }, { a: 1 }, { a: 2 }]),
  () => new Set([{ a: 1 }, { a: 2 }, { a: 2 }]),
  () => new Map(),
  () => new Map([[1, 2]]),
  () => new Map([[2, 1]]),
  () => new Map([[{ a: 1 }, 2]]),
  () => new Cache(),
  () => Object.assign(new Cache(), { limit: 1 }),
  () => new Date(0),
  () => new Date(1),
  () => new Date(NaN),
  () => /a/,
  () => /a/g,
  () => new Error('a'),
  () => new Error('b'),
  () => new Error('a', { cause: 1 }),
  () => new TypeError('a'),
  () => new AggregateError([1]),
  () => new AggregateError([2]),
  () => new URL('https://example.org/a'),
  () => new URL('https://example.org/b'),
  () => new URLSearchParams('a=1'),
  () => new URLSearchParams('a=2'),
  () => Uint8Array.of(1, 2),
  () => Uint8Array.of(1, 3),
  () => Int8Array.of(1, 2),
  () => Float64Array.of(NaN),
  () => Buffer.of(1, 2),
  () => Uint8Array.of(1, 2).buffer,
  () => Uint8Array.of(1, 3).buffer,
  () => new DataView(Uint8Array.of(1, 2).buffer, 1),
  () => new DataView(Uint8Array.of(1, 2).buffer, 0, 1),
];

test('each kind of value equals its twin and nothing else, alone and as a member', () => {
  for (const make of DISTINCT) {
    const alone = DISTINCT.filter((twin) => isDeepEqual(make(), twin()));
    const within = DISTINCT.filter((twin) =>
      isDeepEqual(new Set([make(), { z: 0 }]), new Set([{ z: 0 }, twin()])),
    );
    expect([alone, within].map(String)).toEqual([String(make), String(make)]);
  }
  const all = () => DISTINCT.map((make) => make());
  expect(isDeepEqual(new Set(all()), new Set(all().reverse()))).toBe(true);
});

test('what cannot be seen into equals only itself', () => {
  const withKey = (value) => Object.assign(value, { id: 1 });
  for (const make of [
    () => () => 1,
    () => new WeakMap(),
    async () => 1,
    () => new Blob([]),
    () => new Secret(),
    () => withKey(Promise.resolve()),
    () => withKey(new Blob([])),
    () => withKey(new Intl.Collator()),
  ]) {
    const value = make();
    expect([isDeepEqual([value], [value]), isDeepEqual(value, make())]).toEqual([true, false]);
  }
});

test('order, holes, the sign of zero, a null prototype and the realm make no difference', () => {
  const source =
    '({ a: [new Date(0), /a/, new Map([[1, {}]]), new TypeError(), Uint8Array.of(1)] })';
  expect([
    isDeepEqual({ a: 1, [symbol]: 2, b: 3, [other]: 4 }, { [other]: 4, b: 3, [symbol]: 2, a: 1 }),
    isDeepEqual(new Array(1), [undefined]),
    isDeepEqual([0], [-0]),
    isDeepEqual(Object.create(null), {}),
    isDeepEqual(runInNewContext(source), (0, eval)(source)),
  ]).toEqual([true, true, true, true, true]);
});

const { small } = fc.letrec((tie) => ({
  small: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 'a', null),
    fc.array(tie('small'), { maxLength: 2 }),
    fc.array(tie('small'), { maxLength: 3 }).map((members) => new Set(members)),
    fc.array(fc.tuple(tie('small'), tie('small')), { maxLength: 2 }).map((all) => new Map(all)),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('small'), { noNullPrototype: true }),
  ),
}));

function reversed(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(reversed);
  if (Symbol.iterator in value) return new value.constructor([...value].map(reversed).reverse());
  return Object.fromEntries(Object.entries(value).map(reversed).reverse());
}

test("random values get the answers of Node's own comparison", () => {
  fc.assert(
    fc.property(small, small, (a, b) => {
      expect(isDeepEqual(a, reversed(a))).toBe(true);
      expect(isDeepEqual(a, b)).toBe(isDeepStrictEqual(a, b));
      expect(isDeepEqual(new Set([[a], [a], [b]]), new Set([[b], [b], [a]]))).toBe(
        isDeepStrictEqual(a, b),
      );
    }),
    { seed: 1, numRuns: scaled(1000) },
  );
});

test('cycles end, and a difference beyond one is found', () => {
  const family = (names) => {
    const parent = { children: new Set() };
    for (const name of names) parent.children.add({ parent, name });
    return parent;
  };
  expect(isDeepEqual(family('abc'), family('cab'))).toBe(true);
  expect(isDeepEqual(family('abc'), family('abd'))).toBe(false);
});

test('members that differ only on the way to a cycle may come in any order', () => {
  const family = (names) => {
    const children = new Set();
    for (const name of names) children.add({ about: { name, children } });
    return children;
  };
  expect(isDeepEqual(family('abc'), family('cab'))).toBe(true);
  expect(isDeepEqual(family('abb'), family('aab'))).toBe(false);
});

test.each([
  ['arrays', (inner) => [inner]],
  ['sets', (inner) => new Set([inner, {}])],
])('%s 20,000 deep need no stack', (_, wrap) => {
  const nested = (end) => Array.from({ length: 20_000 }).reduce(wrap, end);
  expect([isDeepEqual(nested(1), nested(1)), isDeepEqual(nested(1), nested(2))]).toEqual([
    true,
    false,
  ]);
});

test('reads are linear in shared parts, in rings of different lengths and in shuffled sets', () => {
  let reads = 0;
  const counted = (read) => ({
    get next() {
      reads++;
      return read();
    },
  });
  const ring = (size) => {
    const links = Array.from({ length: size }, (_, at) => counted(() => links[(at + 1) % size]));
    return links[0];
  };
  const shared = (size) =>
    Array.from({ length: size }).reduce((inner) => counted(() => [inner, inner]), 0);
  const members = (size) => Array.from({ length: size }, (_, at) => counted(() => at));
  for (const [a, b] of [
    [ring(500), ring(501)],
    [shared(500), shared(500)],
    [new Set(members(500)), new Set(members(500).reverse())],
  ]) {
    reads = 0;
    expect(isDeepEqual(a, b)).toBe(true);
    expect(reads).toBeLessThanOrEqual(2002);
  }
});

test('the array form reads every item, and the message shows neither value', () => {
  expect([[[1], [1]], [[1], [2]], 1].map((list) => areDeepEqual(list, [1]))).toEqual([
    true,
    false,
    false,
  ]);
  expect(assertIsDeepEqual({ a: 1 }, { a: 1 })).toBeUndefined();
  expect(thrownBy(() => assertIsDeepEqual(['guess'], { key: 'secret' })).message).toBe(
    'Expected a copy of the given object, got array',
  );
});
