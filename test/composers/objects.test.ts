import { runInNewContext } from 'node:vm';
import * as n from 'narrowly';
import { describe, expect, test } from 'vitest';
import { counting } from '../support/helpers.js';

const { isNumber, isString, objectOf, optional, strictObjectOf } = n;

describe('objectOf', () => {
  test('takes any non-array object', () => {
    expect([{}, new Map(), [], null, () => 1, 'a'].map(objectOf({}))).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
    expect(objectOf({ href: isString })(new URL('https://example.org'))).toBe(true);
  });

  test('requires a key even when its guard accepts undefined', () => {
    const values = [{}, { a: undefined }, { a: null }, { a: 1 }];
    const answers = (guard) =>
      values
        .map(objectOf({ a: guard }))
        .map(Number)
        .join('');
    expect(answers(n.isUnknown)).toBe('0111');
    expect(answers(n.isUnion(isNumber, n.isUndefined))).toBe('0101');
    expect(answers(optional(isNumber))).toBe('1101');
    expect(answers(n.exactOptional(isNumber))).toBe('1001');
    expect(answers(n.nullish(isNumber))).toBe('1111');
    expect(answers(n.nullable(isNumber))).toBe('0011');
    expect(answers(n.nullable(optional(isNumber)))).toBe('1111');
    expect(answers(n.named(optional(isNumber), 'A'))).toBe('1101');
    expect(answers(n.nonNullable(n.nullish(isNumber)))).toBe('0001');
  });

  test('checks symbol keys', () => {
    const key = Symbol();
    expect([{}, { [key]: '' }, { [key]: 1 }].map(objectOf({ [key]: isNumber }))).toEqual([
      false,
      false,
      true,
    ]);
  });

  test.each(['toString', 'constructor', '__proto__'])(
    '%s is a data key, missing unless given',
    (key) => {
      for (const bare of [{}, runInNewContext('({})')]) {
        expect(objectOf({ [key]: n.isUnknown })(bare)).toBe(false);
        expect(objectOf({ [key]: optional(isNumber) })(bare)).toBe(true);
      }
      expect([{ [key]: 1 }, { [key]: '' }].map(objectOf({ [key]: isNumber }))).toEqual([
        true,
        false,
      ]);
      expect(strictObjectOf({ id: isNumber })({ id: 1, [key]: 0 })).toBe(false);
    },
  );

  test("a class's own toString counts", () => {
    expect(objectOf({ toString: n.isFunction })(new Date())).toBe(true);
  });

  test('a polluted Object.prototype supplies no key', () => {
    const guards = [
      objectOf({ admin: n.isBoolean }),
      strictObjectOf({}),
      n.recordOf(isString, isString),
    ];
    Object.prototype.admin = true;
    const answers = guards.map((guard) => guard({}));
    delete Object.prototype.admin;
    expect(answers).toEqual([false, true, true]);
  });

  test('checks each of 70 keys once, in any order', () => {
    const keys = Array.from({ length: 70 }, (_, index) => `k${index}`);
    const field = counting(isNumber);
    const guard = strictObjectOf(Object.fromEntries(keys.map((key) => [key, field])));
    for (const order of [keys, keys.toReversed(), [...keys.slice(1), keys[0]]]) {
      const value = Object.fromEntries(order.map((key) => [key, 1]));
      field.calls = 0;
      expect([guard(value), field.calls]).toEqual([true, 70]);
      expect(keys.filter((key) => guard({ ...value, [key]: '' }))).toEqual([]);
    }
  });

  test('refuses a wrong value before listing its keys', () => {
    const unlistable = new Proxy({}, { ownKeys: () => expect.unreachable() });
    expect(objectOf({ a: optional(isNumber), id: isNumber })(unlistable)).toBe(false);
    // More keys than an engine can list.
    const huge = Buffer.alloc(2 ** 28);
    expect(objectOf({ length: isNumber })(huge)).toBe(true);
    expect(objectOf({ length: isString })(huge)).toBe(false);
    expect(strictObjectOf({ length: isNumber })(huge)).toBe(false);
  });

  test('does not follow later changes to the shape', () => {
    const shape = { a: isNumber };
    const guard = objectOf(shape);
    shape.a = isString;
    n.shapeOf(guard).a = isString;
    expect(guard({ a: 1 })).toBe(true);
  });

  test('gives other keys to rest', () => {
    expect(
      [
        { id: 1, a: '' },
        { a: '', id: 1 },
        { id: 1, a: 1 },
      ].map(objectOf({ id: isNumber }, isString)),
    ).toEqual([true, true, false]);
  });
});

describe('derived guards', () => {
  const isUser = strictObjectOf({ id: isNumber, name: isString, nick: n.nullish(isString) });

  test('pick, omit, partial and extend stay strict', () => {
    expect([{ id: 1 }, { id: 1, name: '' }, {}].map(n.pick(isUser, ['id']))).toEqual([
      true,
      false,
      false,
    ]);
    expect([{ name: '' }, { id: 1, name: '' }].map(n.omit(isUser, ['id']))).toEqual([true, false]);
    expect([{}, { id: undefined }, { id: '' }, { x: 1 }].map(n.partial(isUser))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    const isAdmin = n.extend(isUser, { id: isString, level: isNumber });
    const admin = { id: '', name: '', level: 1 };
    expect([admin, { ...admin, id: 1 }, { ...admin, x: 1 }].map(isAdmin)).toEqual([
      true,
      false,
      false,
    ]);
    expect([admin, { ...admin, x: 1 }].map(n.extend(objectOf({}), isAdmin))).toEqual([true, false]);
  });

  test.each([
    optional(n.nullable(isString)),
    n.nullable(optional(isString)),
    n.withMessage(n.nullish(isString), 'm'),
    optional(n.isNullish),
    n.exactOptional(n.isUnion(n.isNullish, isString)),
  ])('required keeps null and drops undefined (%#)', (field) => {
    expect([{ a: null }, { a: undefined }, {}].map(n.required(objectOf({ a: field })))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('keyOf and shapeOf see through a name', () => {
    expect(['id', 'nick', 'toString'].map(n.keyOf(n.named(isUser, 'User')))).toEqual([
      true,
      true,
      false,
    ]);
    expect(n.shapeOf(isUser).id).toBe(isNumber);
  });

  test('__proto__ survives derivation', () => {
    const guard = n.extend(n.pick(objectOf({ ['__proto__']: isNumber }), ['__proto__']), {});
    expect([JSON.parse('{"__proto__":1}'), {}].map(guard)).toEqual([true, false]);
  });
});

test("a proxy's key is checked as it reads, though it has no `has` trap", () => {
  const giving = (item) => new Proxy({}, { get: (_, key) => (key === 'a' ? item : undefined) });
  expect(n.objectOf({ a: n.isString })(giving('x'))).toBe(true);
  expect(n.objectOf({ a: n.optional(n.isString) })(giving(1))).toBe(false);
});

test('recordOf', () => {
  expect(n.recordOf(isString, isString)(process.env)).toBe(true);
  const values = [
    { a: 1 },
    Object.create({ a: '' }),
    [1],
    new Map(),
    JSON.parse('{"__proto__":"x"}'),
  ];
  expect(values.map(n.recordOf(isString, isNumber))).toEqual([true, true, false, false, false]);
  expect([{}, { a: 1 }, { b: 1 }].map(n.recordOf(n.literal('a'), isNumber))).toEqual([
    true,
    true,
    false,
  ]);
});

test('hasKey', () => {
  expect([[], () => 1, { length: undefined }, 'ab', null, {}].map(n.hasKey('length'))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
  expect([[1], [''], []].map(n.hasKey(0, isNumber))).toEqual([true, false, false]);
});
