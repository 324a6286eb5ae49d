import { isDeepStrictEqual } from 'node:util';
import * as n from 'narrowly';
import { arrayOf, isNumber, isString, isUnion, literal, objectOf, strip } from 'narrowly';
import { describe, expect, test } from 'vitest';
import { scaled } from '../support/effort.js';
import { cases } from '../support/arbitraries.js';
import fc from 'fast-check';
import { counting, nested } from '../support/helpers.js';

const id = objectOf({ id: isNumber });
const dirty = { id: 1, name: 'a', password: 'x' };

test.each([
  [
    { list: [dirty], pair: [dirty], by: { k: dirty }, other: 1 },
    objectOf({
      list: arrayOf(id),
      pair: n.tupleOf([id]),
      by: n.recordOf(isString, id),
      gone: n.optional(id),
    }),
    { list: [{ id: 1 }], pair: [{ id: 1 }], by: { k: { id: 1 } } },
  ],
  [
    new Map([[dirty, new Set([dirty])]]),
    n.mapOf(id, n.setOf(id)),
    new Map([[{ id: 1 }, new Set([{ id: 1 }])]]),
  ],
  [
    { t: 'a', password: 'x' },
    isUnion(objectOf({ t: literal('a') }), objectOf({ t: literal('b'), password: isString })),
    { t: 'a' },
  ],
  [
    dirty,
    isUnion(id, objectOf({ name: isString }), objectOf({ password: isNumber })),
    { id: 1, name: 'a' },
  ],
  [dirty, isUnion(n.isUnknown, id), { id: 1 }],
  [
    { a: dirty },
    n.isIntersection(objectOf({ a: id }), objectOf({ a: objectOf({ name: isString }) })),
    { a: { id: 1, name: 'a' } },
  ],
  [{ a: 1, b: dirty }, objectOf({ a: isNumber }, id), { a: 1, b: { id: 1 } }],
  [dirty, n.hasKey('name'), { name: 'a' }],
  [new URL('https://example.com/'), objectOf({ host: isString }), { host: 'example.com' }],
  [Object.assign([1], { password: 'x' }), n.areNumbers, [1]],
])('case %#', (value, guard, expected) => {
  expect(strip(value, guard)).toStrictEqual(expected);
});

test('what no guard looks inside is copied whole, and an instance is kept', () => {
  const value = {
    data: { list: [new Date(5)], map: new Map([[1, {}]]) },
    url: new URL('https://example.com/'),
  };
  const copy = strip(value, objectOf({ data: n.isUnknown, url: n.instanceOf(URL) }));
  expect(copy).toStrictEqual(value);
  expect([
    copy.data.list[0] === value.data.list[0],
    copy.data.map === value.data.map,
    copy.url === value.url,
  ]).toEqual([false, false, true]);
});

test('__proto__ is copied as data', () => {
  const copy = strip(JSON.parse('{"__proto__":{"id":1,"admin":true}}'), n.recordOf(isString, id));
  expect([JSON.stringify(copy), Object.getPrototypeOf(copy)]).toEqual([
    '{"__proto__":{"id":1}}',
    Object.prototype,
  ]);
});

test('one object under two guards gives two copies', () => {
  expect(
    strip({ a: dirty, b: dirty }, objectOf({ a: objectOf({ password: isString }), b: id })),
  ).toEqual({ a: { password: 'x' }, b: { id: 1 } });
});

test('cycles, shared references and depth are kept, in linear work', () => {
  const end = counting(n.isNull);
  const isLink = n.lazy(() =>
    isUnion(end, objectOf({ a: isLink, b: isLink }), objectOf({ a: isLink })),
  );
  const loop = { b: null, password: 'x' };
  loop.a = loop;
  const copy = strip(loop, isLink);
  expect([Object.keys(copy), copy.a === copy]).toEqual([['a', 'b'], true]);
  const deep = strip(
    nested(900, null, (inner) => ({ a: inner, b: inner })),
    isLink,
  );
  expect([deep.a === deep.b, end.calls < 20_000]).toEqual([true, true]);
  expect(
    strip(
      nested(100_000, [], (inner) => [inner]),
      n.isUnknown,
    ),
  ).toHaveLength(1);
});

test('a copy that would fail is an error', () => {
  expect(() => strip(dirty, n.refine(id, n.minSize(2)))).toThrow(
    'strip needs a guard that a plain copy',
  );
});

test('the result passes, and stripping it again changes nothing', () => {
  let stripped = 0;
  for (const one of fc.sample(cases(), { seed: 1, numRuns: scaled(2000) })) {
    // These can rest on keys that nothing declares.
    if (/not\(|minSize|instanceOf/.test(fc.stringify(one))) continue;
    for (const value of one.values.filter(one.guard)) {
      const copy = strip(value, one.guard);
      const isStable = isDeepStrictEqual(strip(copy, one.guard), copy);
      expect([one.guard(copy), isStable], fc.stringify(one)).toEqual([true, true]);
      stripped++;
    }
  }
  expect(stripped).toBeGreaterThan(scaled(2000));
});

describe('a function of your own', () => {
  const hasId = (value) => id(value);
  class User {
    id = 1;
    password = 'x';
  }

  test.each([
    ['createTypeGuard', n.createTypeGuard(id, 'Id')],
    ['a rule', n.refine(n.isPlainObject, id)],
    ['a rule with a message', n.refine(n.isUnknown, n.withMessage(id, 'No id'))],
    ['a shape beside it', n.refine(id, hasId)],
  ])('is looked through where there is a guard to see: %s', (_, guard) => {
    expect(strip([dirty], arrayOf(guard))).toEqual([{ id: 1 }]);
  });

  test.each([
    [dirty, hasId, 'the root'],
    [{ a: dirty }, objectOf({ a: n.createTypeGuard(hasId, 'Id') }), 'a'],
    [dirty, n.refine(n.isPlainObject, hasId), 'the root'],
    [dirty, n.isIntersection(n.isObject, n.named(hasId, 'Id')), 'the root'],
    [new User(), hasId, 'the root'],
    [new (class extends Set {})([dirty]), (value) => value instanceof Set, 'the root'],
    [[1, dirty], n.refine(n.tupleOf([], n.isUnknown), (list) => id(list[1])), '[1]'],
    [[[dirty]], (value) => Array.isArray(value), '[0][0]'],
    [new Map([['k', dirty]]), n.refine(n.isMap, (map) => id(map.get('k'))), 'k'],
    [{ a: dirty, b: dirty }, objectOf({ a: n.isUnknown, b: hasId }), 'b'],
  ])('is refused where it alone describes keys: %#', (value, guard, place) => {
    expect(() => strip(value, guard)).toThrow(`strip cannot tell which keys to keep at ${place},`);
  });

  test.each([
    [[1, new Date(0), new Uint8Array(1), {}], (value) => Array.isArray(value)],
    [dirty, n.refine(n.isJsonValue, hasId)],
    [new User(), n.refine(n.instanceOf(User), hasId)],
    [{ meta: dirty }, n.refine(objectOf({ meta: n.isUnknown }), ({ meta }) => id(meta))],
    [dirty, n.refine(n.isPlainObject, n.maxSize(3))],
    [{ a: dirty }, n.refine(n.recordOf(isString, n.isUnknown), ({ a }) => id(a))],
    [{ a: dirty }, n.refine(objectOf({}, n.isUnknown), ({ a }) => id(a))],
    [[dirty], n.refine(arrayOf(n.isPlainObject), ([first]) => id(first))],
    [new Set([dirty]), n.refine(n.setOf(n.isUnknown), (set) => set.size === 1)],
  ])('is no trouble where nothing is in doubt: %#', (value, guard) => {
    expect(strip(value, guard)).toStrictEqual(value);
  });

  test('is followed where it says which guard a key has, as generated rules do', () => {
    const rule = Object.assign(() => true, {
      '~guardAt': (_, key) => (key === 0 || String(key).startsWith('data-') ? id : undefined),
    });
    expect(strip({ 'data-a': dirty, b: 1 }, n.refine(objectOf({}), rule))).toEqual({
      'data-a': { id: 1 },
    });
    expect(strip([dirty, 2], n.refine(n.tupleOf([], n.isUnknown), rule))).toEqual([{ id: 1 }, 2]);
  });
});
