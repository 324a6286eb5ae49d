import { createRequire } from 'node:module';
import * as n from 'narrowly';
import { compile } from 'narrowly/compile';
import { specialize } from 'narrowly/specialize';
import { describe, expect, test } from 'vitest';
import * as released from '../released/narrowly-0.1.0.mjs';
import { forCases } from '../support/arbitraries.js';
import { isQuick, scaled } from '../support/effort.js';
import { freshSpecialize } from '../support/fresh-specialize.js';
import { counting, foreign, local, nested } from '../support/helpers.js';

describe.each([
  ['compile', compile],
  ['specialize, cold', specialize],
  ['specialize, hot', (guard) => freshSpecialize()(guard)],
  ['specialize, turning hot as its copies run out', freshSpecialize(2)],
])('%s', (_, fastOf) => {
  const agree = (guard, values) => expect(values.map(fastOf(guard))).toEqual(values.map(guard));

  test('always agrees with the plain guard', () => {
    let passes = 0;
    const check = (guard, values) => {
      expect(fastOf(guard)).not.toBe(guard);
      agree(guard, values);
      passes += values.filter(guard).length;
    };
    // `core/one-answer.matrix.test.ts` makes the long search.
    forCases(check, { runs: 400 });
    expect(passes).toBeGreaterThan(scaled(500));
  });

  test.skipIf(isQuick)('agrees with guards from the released copy', () => {
    forCases(agree, { library: released, runs: 200 });
  });

  test.skipIf(isQuick)(
    'every predicate and rule agrees on every sample, alone and as a field',
    () => {
      const values = [...local, ...foreign].map((row) => row[2]);
      const rules = [
        ...['minLength', 'maxLength', 'exactLength', 'minSize', 'maxSize', 'multipleOf'].map(
          (name) => n[name](1),
        ),
        ...['atLeast', 'atMost', 'greaterThan', 'lessThan'].flatMap((name) =>
          [1, -1.5, 1n, Infinity, new Date(0)].map(n[name]),
        ),
        ...[n.startsWith('a'), n.endsWith('a'), n.includes('a'), n.matches(/a/), n.uniqueItems],
      ];
      const guards = [
        ...Object.values(n).filter((guard) => guard['~node']),
        ...rules.map((rule) => n.refine(n.isUnknown, rule)),
        ...[n.objectOf({}), n.strictObjectOf({}), n.recordOf(n.isString, n.isUnknown)],
        ...[n.setOf(n.isUnknown), n.mapOf(n.isUnknown, n.isUnknown), n.hasKey('length')],
      ];
      for (const guard of guards) {
        agree(guard, values);
        agree(n.objectOf({ a: guard }), [{}, ...values.map((a) => ({ a }))]);
      }
    },
  );

  describe('what a guard holds stays data', () => {
    const texts = [
      '"',
      "'",
      '`${x}`',
      '\\',
      '\n',
      '\u2028',
      '\ud800',
      '*/',
      '$&',
      '"]; throw 1; ["',
      '__proto__',
    ];

    test.each([...texts, Symbol('"')])('the key %j', (key) => {
      const shape = Object.fromEntries([[key, n.isNumber]]);
      const values = [1, 'a'].map((item) => Object.fromEntries([[key, item]]));
      for (const guard of [n.objectOf(shape), n.strictObjectOf(shape), n.hasKey(key, n.isNumber)])
        expect([...values, {}].map(fastOf(guard))).toEqual([true, false, false]);
    });

    test('literals and tags, in short lists and long', () => {
      const odd = [...texts, Symbol('a'), -5n, -0, 1e21, -Infinity, undefined, null];
      const many = Array.from({ length: 40 }, (_, index) => index + 1);
      for (const list of [odd, [...odd, NaN], [...odd, ...many]]) {
        expect([...list, 'other'].map(fastOf(n.literal(...list)))).toEqual([
          ...list.map(() => true),
          false,
        ]);
        const union = n.isUnion(
          ...list.map((tag, at) => n.objectOf({ tag: n.literal(tag), at: n.literal(at) })),
        );
        agree(union, [
          { at: list.indexOf(undefined) },
          ...list.flatMap((tag, at) => [
            { tag, at },
            { tag, at: -1 },
          ]),
        ]);
      }
    });

    test('a name proves nothing', () => {
      const isString = (value) => value === 1;
      const hostile = Object.defineProperty(() => true, 'name', { value: '){throw 1}' });
      agree(
        n.tupleOf([isString, n.createTypeGuard(isString, 'string'), n.named(hostile, 'never')]),
        [
          [1, 1, 1],
          ['a', 'a', 1],
        ],
      );
    });
  });

  test('a key that Object.prototype gains later still counts as missing', () => {
    const guard = fastOf(
      n.arrayOf(n.objectOf({ isAdmin: n.isTrue, level: n.optional(n.isString) })),
    );
    for (let round = 0; round < 50_000; round++) guard([{ isAdmin: true }]);
    Object.assign(Object.prototype, { isAdmin: true, level: 1 });
    const answers = [[{}], [{ isAdmin: true }]].map(guard);
    delete Object.prototype.isAdmin;
    delete Object.prototype.level;
    expect(answers).toEqual([false, true]);
  });

  test.each([
    ['a value', { value: 'a' }],
    ['an enumerable value', { value: 1, enumerable: true }],
    ['undefined', { value: undefined }],
    [
      'a getter',
      {
        get() {
          return this.other;
        },
      },
    ],
  ])('the same holds for %s, in every place that a key can have', (_, descriptor) => {
    const fields = [n.isString, n.isUnknown, n.optional(n.isString), n.exactOptional(n.isString)];
    const guards = [
      ...fields.flatMap((lent) => [
        n.objectOf({ lent }),
        n.objectOf({ other: n.isString, lent }),
        n.strictObjectOf({ other: n.optional(n.isString), more: n.optional(n.isNull), lent }),
        n.hasKey('lent', lent),
      ]),
      n.isUnion(...['a', 1, undefined].map((tag) => n.objectOf({ lent: n.literal(tag) }))),
      n.recordOf(n.isString, n.isString),
    ];
    const values = [{}, { other: 'a' }, { lent: 'a' }, { other: 'a', lent: 2 }];
    const answersOf = (checks) => checks.map((check) => values.map(check));
    const expected = answersOf(guards);
    const early = guards.map(fastOf);
    answersOf(early);
    Object.defineProperty(Object.prototype, 'lent', { ...descriptor, configurable: true });
    let answers;
    try {
      answers = [answersOf(early), answersOf(guards.map((guard) => fastOf(n.readonly(guard))))];
    } finally {
      delete Object.prototype.lent;
    }
    expect(answers).toEqual([expected, expected]);
  });

  test('a getter of a class cannot hide a surplus key', () => {
    class Row {
      extra = 1;
      get id() {
        return 1;
      }
    }
    expect(fastOf(n.strictObjectOf({ id: n.isNumber }))(new Row())).toBe(false);
  });

  test('a shared guard is written once, and a huge one is split', () => {
    const pair = nested(40, n.isNumber, (inner) =>
      n.objectOf({ a: n.optional(inner), b: n.optional(inner) }),
    );
    agree(pair, [{ a: { b: {} } }, { b: { a: 1 } }]);
    const deep = nested(900, n.isNumber, (inner) => n.arrayOf(inner));
    agree(
      deep,
      [1, 'a'].map((end) => nested(900, end, (inner) => [inner])),
    );
    const keys = Array.from({ length: 5000 }, (_, index) => `k${index}`);
    const wide = n.strictObjectOf(Object.fromEntries(keys.map((key) => [key, n.areNumbers])));
    const good = Object.fromEntries(keys.map((key) => [key, [1]]));
    agree(wide, [good, { ...good, k4999: ['a'] }, { ...good, more: [] }]);
  });

  test('wide unions, tuples and shapes that outgrow one function or piece of source', () => {
    const range = Array.from({ length: 300 }, (_, index) => index);
    const tagged = range.map((at) => n.objectOf({ tag: n.literal(at), [`k${at}`]: n.areStrings }));
    const untagged = range.map((at) =>
      n.strictObjectOf({ [`u${at}`]: n.isUnion(n.isNull, tagged[at]) }),
    );
    const values = [0, 150, 299].flatMap((at) => {
      const good = { tag: at, [`k${at}`]: ['a'] };
      return [good, { tag: at }, { [`u${at}`]: good }, { [`u${at}`]: { tag: at } }, at];
    });
    agree(n.isUnion(...tagged), values);
    agree(n.isUnion(...untagged, ...tagged, n.literal(...range.slice(1))), values);
    const row = range.map((at) => ({ tag: at, [`k${at}`]: [] }));
    agree(n.tupleOf(tagged), [row, row.slice(1), [...row, 1], [...row.slice(0, -1), {}]]);
  });

  describe('recursion', () => {
    const chain = (levels, end) => nested(levels, end, (next) => ({ next }));

    test('has the same depth and cycles, also when wrapped inside its own definition', () => {
      const plain = n.objectOf({ next: n.optional(n.lazy(() => plain)) });
      const fast = fastOf(n.objectOf({ next: n.optional(n.lazy(() => fast)) }));
      const ring = {};
      ring.next = ring;
      const values = [chain(1000, {}), chain(1001, {}), chain(100_000, {}), chain(9, 1), ring];
      expect(values.map(plain)).toEqual([true, false, false, false, true]);
      expect(values.map(fast)).toEqual(values.map(plain));
      agree(n.not(plain), values);
      agree(createRequire(import.meta.url)('narrowly').not(plain), values);
    });

    test('keeps maxDepth, and takes a lazy that builds a guard at each level', () => {
      const level = () => n.objectOf({ next: n.optional(n.lazy(level, { maxDepth: 3 })) });
      expect([chain(3, {}), chain(4, {})].map(fastOf(level()))).toEqual([true, false]);
    });

    test.each([
      ['this copy', n],
      ['another copy', createRequire(import.meta.url)('narrowly')],
    ])('is linear on kids that point back at their parent, with guards from %s', (_, m) => {
      const isName = counting(m.isString);
      const isParent = m.objectOf({ kids: m.arrayOf(m.lazy(() => isKid)) });
      const isKid = m.objectOf({ name: isName, parent: isParent });
      const parent = { kids: [] };
      for (let count = 0; count < 3000; count++) parent.kids.push({ name: 'a', parent });
      const guard = fastOf(isParent);
      expect([guard(parent), guard(parent), isName.calls < 30_000]).toEqual([true, true, true]);
      parent.kids[2999].name = 1;
      Object.prototype.kids = [];
      const whilePolluted = guard(parent);
      delete Object.prototype.kids;
      expect([guard(parent), whilePolluted]).toEqual([false, false]);
    });

    test('is linear on overlapping unions', () => {
      const end = counting(n.isNull);
      const next = n.lazy(() => union);
      const union = n.isUnion(end, n.objectOf({ next }), n.objectOf({ next }));
      expect([fastOf(union)(chain(40, 1)), end.calls < 5000]).toEqual([false, true]);
    });
  });
});
