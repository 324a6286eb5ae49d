import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { convert, toArrayOf, toInteger, toObjectOf, toText, tryConvert } from 'narrowly/convert';
import { describe, expect, test } from 'vitest';
import { forCases } from '../support/arbitraries.js';
import { counting, nested, thrownBy } from '../support/helpers.js';

const issuesOf = (value, converter, options) =>
  tryConvert(value, converter, options).issues?.map(({ code, path }) =>
    `${code} ${path.join('.')}`.trim(),
  );

describe('toObjectOf', () => {
  const shape = { id: toInteger, tags: c.toOptional(toArrayOf(toText)) };

  test('strips, keeps or refuses other keys, and leaves the input alone', () => {
    const input = Object.freeze({ id: '1', tags: Object.freeze([2]), more: 1 });
    expect(convert(input, toObjectOf(shape))).toStrictEqual({ id: 1, tags: ['2'] });
    expect(convert(input, toObjectOf(shape, { unknownKeys: 'keep' }))).toStrictEqual({
      id: 1,
      tags: ['2'],
      more: 1,
    });
    expect(issuesOf(input, toObjectOf(shape, { unknownKeys: 'refuse' }))).toEqual([
      'unknown_key more',
    ]);
    expect(convert({ id: 1 }, toObjectOf(shape))).toStrictEqual({ id: 1 });
  });

  test('reports every issue with its path, inside guards too', () => {
    const converter = toObjectOf({
      ...shape,
      toString: toText,
      home: n.objectOf({ zip: n.isString }),
    });
    expect(issuesOf({ id: 'x', tags: [1, null], home: { zip: 1 } }, converter)).toEqual([
      'not_convertible id',
      'not_convertible tags.1',
      'missing_key toString',
      'wrong_type home.zip',
    ]);
    for (const value of [null, [], 'a', new Uint8Array(), new Map([['id', 1]]), new Headers()])
      expect(issuesOf(value, converter)).toEqual(['wrong_type']);
  });

  test('copies __proto__ as data', () => {
    const input = JSON.parse('{"__proto__":{"admin":"1"}}');
    class Empty {}
    const declared = { ['__proto__']: n.isUnknown };
    for (const converter of [
      toObjectOf({}, { unknownKeys: 'keep' }),
      toObjectOf(declared),
      c.toRecordOf(toText, n.isUnknown),
      c.toInstanceOf(Empty, declared),
    ]) {
      const output = convert(input, converter);
      expect([output.admin, Object.keys(output)]).toEqual([undefined, ['__proto__']]);
    }
  });

  test.each([URLSearchParams, FormData])('reads a %o', (Form) => {
    const formOf = (query) => {
      const form = new Form();
      for (const entry of new URLSearchParams(query)) form.append(...entry);
      return form;
    };
    const converter = toObjectOf(
      {
        ...shape,
        size: c.withDefault(c.pipe(toArrayOf(toInteger), n.minLength(1)), () => [9]),
        get: n.optional(n.areStrings),
      },
      { unknownKeys: 'keep' },
    );
    expect(convert(formOf('id=1&tags=a&tags=b&get=c&x=1&y=1&y=2'), converter)).toEqual({
      id: 1,
      tags: ['a', 'b'],
      size: [9],
      get: ['c'],
      x: '1',
      y: ['1', '2'],
    });
    expect(convert(formOf('id=1&size=2'), converter).size).toEqual([2]);
    expect(tryConvert(formOf('id=1&id=2'), converter).issues[0].message).toBe(
      'Expected integer at id, got array',
    );
    expect(convert(formOf('a=1&a=2&b=3'), c.toRecordOf(toText, toArrayOf(toInteger)))).toEqual({
      a: [1, 2],
      b: [3],
    });
  });
});

test('a guard gives what validate gives', () => {
  forCases((guard, values) => {
    for (const value of values) {
      const result = tryConvert(value, guard);
      expect(result).toEqual(n.validate(value, guard));
      if (result.ok) expect(result.value).toBe(value);
    }
  });
});

test('convert throws a GuardError, and takes the options of parse', () => {
  const error = thrownBy(() =>
    convert({ age: 'secret' }, toObjectOf({ age: toInteger }), { label: 'user', status: 422 }),
  );
  expect(n.isGuardError(error)).toBe(true);
  expect(error).toMatchObject({ status: 422, message: 'Expected integer at user.age, got string' });
  expect(() => convert('', toInteger, 'No')).toThrow('No');
});

test('the work stops at maxIssues', () => {
  const item = counting(() => false);
  expect(issuesOf(Array(1e6), toArrayOf(item), { maxIssues: 3 })).toHaveLength(3);
  expect(item.calls).toBeLessThan(10);
  expect(issuesOf(['x'], toArrayOf(toInteger), { maxIssues: 0 })).toEqual(['not_convertible 0']);
});

test('toTupleOf', () => {
  const converter = c.toTupleOf([toInteger, c.toOptional(toText)]);
  expect([['1'], ['1', 2]].map((value) => convert(value, converter))).toStrictEqual([
    [1],
    [1, '2'],
  ]);
  expect([[], [1, 2, 3]].map((value) => issuesOf(value, converter))).toEqual([
    ['missing_key 0'],
    ['unknown_key 2'],
  ]);
  expect(convert([1, '2', '3'], c.toTupleOf([toText], toInteger))).toEqual(['1', 2, 3]);
});

test('toRecordOf refuses a bad key, and two keys that become one', () => {
  expect(issuesOf({ 1: 1, '01': 2, x: 3 }, c.toRecordOf(toInteger, toText))).toEqual([
    'wrong_key 01',
    'wrong_key x',
  ]);
  expect(issuesOf(new Map(), c.toRecordOf(toText, toText))).toEqual(['wrong_type']);
});

test('toRecordOf takes a guard for numbers as its key', () => {
  const converter = c.toRecordOf(n.isInteger, toText);
  expect(convert({ 1: 2 }, converter)).toEqual({ 1: '2' });
  expect(issuesOf({ '01': 1, 1.5: 1 }, converter)).toEqual(['wrong_key 01', 'wrong_key 1.5']);
});

test('toUnion reports inside the member that the tag chooses', () => {
  const converter = c.toUnion(
    toObjectOf({ kind: n.literal('a'), deep: toObjectOf({ x: toInteger }) }),
    toObjectOf({ kind: n.literal('b'), size: toInteger }),
  );
  expect(convert({ kind: 'b', size: '1' }, converter)).toEqual({ kind: 'b', size: 1 });
  expect(issuesOf({ kind: 'b', size: 'x', deep: { x: '' } }, converter)).toEqual([
    'not_convertible size',
  ]);
  expect(() => convert({ kind: 'c' }, converter)).toThrow(
    'Expected "a" or "b" at kind, got string',
  );
  expect(() => convert(null, c.toUnion(toInteger, c.toDate))).toThrow(
    'Expected integer or date, got null',
  );
});

describe('toLazy', () => {
  const next = c.toLazy(() => toChain);
  const visit = counting(n.isUnknown);
  const toChain = c.toUnion(
    toInteger,
    toObjectOf({ next, a: visit, b: toText }),
    toObjectOf({ next }),
  );
  const chain = (levels, leaf) => nested(levels, leaf, (inner) => ({ next: inner }));

  test('overlapping members take linear time', () => {
    expect(convert(chain(40, '1'), toChain)).toEqual(chain(40, 1));
    expect(tryConvert(chain(40, 'x'), toChain).issues[0].path).toHaveLength(40);
    expect(visit.calls).toBeLessThan(200);
  });

  test('depth and cycles are issues', () => {
    const cycle = {};
    cycle.next = cycle;
    expect(tryConvert(chain(1000, 1), toChain).ok).toBe(true);
    const endless = c.toLazy(() => toObjectOf({ next: endless }), { maxDepth: Infinity });
    for (const [value, converter] of [
      [chain(1e5, 1), toChain],
      [cycle, toChain],
      [chain(1e5, 1), endless],
    ])
      expect(tryConvert(value, converter).issues.map(({ code }) => code)).toContain('too_deep');
  });

  test('a shared object stays shared', () => {
    const toTree = c.toLazy(() => toArrayOf(toTree));
    const [left, right] = convert(
      nested(60, [], (inner) => [inner, inner]),
      toTree,
    );
    expect(left).toBe(right);
    expect(
      tryConvert(
        nested(60, [1], (inner) => [inner, inner]),
        toTree,
      ).issues,
    ).toHaveLength(1);
  });
});

test('toInstanceOf runs the constructor and the setters', () => {
  class Account {
    #cents = 0;
    currency = 'EUR';
    set amount(amount) {
      this.#cents = amount * 100;
    }
    cents() {
      return this.#cents;
    }
  }
  const account = convert(
    { amount: '2', cents: 1 },
    c.toInstanceOf(Account, { amount: c.toNumber, currency: c.toOptional(toText) }),
  );
  expect([account instanceof Account, account.cents(), account.currency]).toEqual([
    true,
    200,
    'EUR',
  ]);
});

test('a default is for a missing value, and a fallback for a failure', () => {
  const list = c.withDefault(toArrayOf(toText), () => []);
  expect(convert(undefined, list)).not.toBe(convert(undefined, list));
  expect([null, ''].map((value) => tryConvert(value, c.withDefault(toInteger, 1)).ok)).toEqual([
    false,
    false,
  ]);
  const converter = toObjectOf({
    a: toInteger,
    b: c.withFallback(toInteger, 1),
    c: c.withFallback(toInteger, 2),
  });
  expect(convert(undefined, c.withFallback(n.exactOptional(n.isString), 'a'))).toBe('a');
  expect(convert({ a: 0, b: 'x' }, converter)).toEqual({ a: 0, b: 1, c: 2 });
  expect(issuesOf({ a: 'x', b: 'x' }, converter)).toEqual(['not_convertible a']);
});

test("transform runs only on success, can refuse, and lets the function's own error through", () => {
  const converter = c.transform(toInteger, (value, refuse) => {
    if (value < 0) refuse('Too low');
    return 'a'.repeat(value);
  });
  expect(tryConvert(['-1', 'x', '1'], toArrayOf(converter)).issues).toMatchObject([
    { path: [0], message: 'Too low' },
    { path: [1] },
  ]);
  expect(() => tryConvert(2 ** 40, converter)).toThrow(RangeError);
});

test('pipe stops at the first step that fails', () => {
  const isEven = (value) => value % 2 === 0;
  const converter = c.pipe(c.trimmed, toInteger, n.atLeast(2), isEven, toText);
  expect(convert(' 02 ', converter)).toBe('2');
  expect(['x', '1', '3'].map((value) => issuesOf(value, converter))).toEqual([
    ['not_convertible'],
    ['failed_rule'],
    ['failed_rule'],
  ]);
  expect(() => convert('3', converter)).toThrow('Expected isEven');
});

test.each([
  [() => toObjectOf({ id: undefined }), 'toObjectOf id needs a guard, got undefined'],
  [() => toObjectOf({}, { unknownKeys: 'drop' }), 'unknownKeys of strip, keep or refuse'],
  [() => c.toInstanceOf(Date, {}, { unknownKeys: 'keep' }), 'strip or refuse'],
  [() => c.toNumberIn({ decimal: ',', group: ',' }), 'two different characters'],
  [() => c.toDateIn({}), 'an order'],
  [() => c.splitBy('', toText), 'a non-empty string'],
  [
    () =>
      convert(
        1,
        c.pipe(toInteger, (value) => value * 2),
      ),
    'use transform',
  ],
])('misuse %# names its cause', (action, message) => expect(action).toThrow(message));
