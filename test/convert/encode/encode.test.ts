import Decimal from 'decimal.js';
import fc from 'fast-check';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { german } from 'narrowly/messages';
import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';

const EPOCH = new Date(0);
const ISO = '1970-01-01T00:00:00.000Z';

/** The messages of the `GuardError` that `encode` throws. */
function refusals(value, converter, options) {
  try {
    c.encode(value, converter, options);
  } catch (error) {
    expect(error).toBeInstanceOf(n.GuardError);
    return error.issues.map(({ message }) => message);
  }
  throw Error('It was encoded');
}

function expectEncoded(converter, value, expected) {
  expect(c.encode(value, converter)).toStrictEqual(expected);
  expect(c.convert(expected, converter)).toEqual(value);
}

const toDollars = c.transform(
  c.toInteger,
  (cents) => cents / 100,
  (dollars) => Math.round(dollars * 100),
);
const toMoney = c.transform(c.toText, (text) => new Decimal(text), String);
const toUrl = c.transform(
  n.isUrl,
  (text) => new URL(text),
  (url) => url.href,
);
const oneWay = c.transform(c.toText, (text) => text.length);

describe('single values', () => {
  test.each([
    [c.toDate, new Date('2024-02-29T03:04:05.006Z'), '2024-02-29T03:04:05.006Z'],
    [c.toDate, new Date(8.64e15), '+275760-09-13T00:00:00.000Z'],
    [c.toDate, new Date(-8.64e15), '-271821-04-20T00:00:00.000Z'],
    [c.toDate, new Date('0033-01-01T00:00Z'), '0033-01-01T00:00:00.000Z'],
    [c.toDateIn({ timeZone: 'America/New_York', order: 'mdy' }), EPOCH, ISO],
    [c.toBigInt, -(2n ** 70n), '-1180591620717411303424'],
    [c.toNumberIn({ decimal: ',' }), 1.5, 1.5],
    [c.toBoolean, false, false],
    [c.trimmed, '', ''],
  ])('%#', expectEncoded);

  test('a date is written as toISOString writes it', () => {
    const dates = fc.oneof(
      fc.date({ noInvalidDate: true }),
      fc.date({ min: new Date('0990'), max: new Date('+010010'), noInvalidDate: true }),
    );
    fc.assert(
      fc.property(dates, (date) => c.encode(date, c.toDate) === date.toISOString()),
      { seed: 1, numRuns: 3000 },
    );
  });

  test('a date may come from another realm', () => {
    expect(c.encode(runInNewContext('new Date(0)'), c.toDate)).toBe(ISO);
  });

  test.each([
    [ISO, c.toDate, 'Expected valid Date, got string'],
    [new Date(NaN), c.toDate, 'Expected valid Date, got object'],
    [5, c.toBigInt, 'Expected bigint, got number'],
    [10n ** 10_000n, c.toBigInt, 'Expected integer of at most 10,000 digits, got string'],
    ['5', c.toInteger, 'Expected number, got string'],
    [1.5, c.toInteger, 'Expected integer, got number'],
    [Infinity, c.toNumber, 'Expected number, got number'],
    ['on', c.toBoolean, 'Expected boolean, got string'],
    [' a', c.trimmed, 'Expected text that trimmed would not change, got string'],
    ['a', n.isEmail, n.explain('a', n.isEmail)[0].message],
  ])('one that the converter could not have made is refused: %#', (value, converter, message) => {
    expect(refusals(value, converter)).toEqual([message]);
  });
});

describe('containers', () => {
  const shape = { at: c.toDate };

  test('undeclared keys are stripped, kept or refused', () => {
    const value = Object.freeze({ at: EPOCH, password: 'x' });
    expect(c.encode(value, c.toObjectOf(shape))).toEqual({ at: ISO });
    expectEncoded(c.toObjectOf(shape, { unknownKeys: 'keep' }), value, { at: ISO, password: 'x' });
    expect(refusals(value, c.toObjectOf(shape, { unknownKeys: 'refuse' }))).toEqual([
      'Expected nothing at password, got string',
    ]);
    expect(c.encode(value, c.stripped(n.objectOf({ at: n.isDate })))).toEqual({ at: EPOCH });
  });

  test('every issue has its path, and the options of parse apply', () => {
    const converter = c.toObjectOf({ rows: c.toArrayOf(c.toObjectOf(shape)), id: c.toBigInt });
    const value = { rows: [{ at: EPOCH }, { at: 0 }] };
    expect(refusals(value, converter, { label: 'body' })).toEqual([
      'Expected valid Date at body.rows[1].at, got number',
      'Expected bigint at body.id, got nothing',
    ]);
    expect(refusals(value, converter, { maxIssues: 1, message: german })).toEqual([
      n.explain(0, n.isValidDate, { message: german })[0].message,
    ]);
    expect(refusals(0, n.withMessage(c.toDate, 'No date'))).toEqual(['No date']);
    expect(() => c.encode(value, converter, { status: 500 })).toThrow(
      expect.objectContaining({ status: 500 }),
    );
  });

  test('a tuple does not end in undefined, which JSON would make null', () => {
    const maybe = c.toOptional(c.toDate);
    expect(c.encode([EPOCH, undefined], c.toTupleOf([c.toDate, maybe]))).toStrictEqual([ISO]);
  });

  test('a lone value is no list', () => {
    expect(refusals(1, c.toArrayOf(c.toInteger, { single: true }))).toEqual([
      'Expected array, got number',
    ]);
  });

  test('the keys of a record are encoded too', () => {
    const toCamel = c.transform(
      n.isString,
      (key) => key.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
      (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    );
    expectEncoded(
      c.toRecordOf(toCamel, c.toDate),
      { paidAt: EPOCH, 1: EPOCH },
      { paid_at: ISO, 1: ISO },
    );
    const fromOne = c.transform(
      c.toInteger,
      (rank) => rank - 1,
      (index) => index + 1,
    );
    expectEncoded(c.toRecordOf(fromOne, c.toBigInt), { 0: 1n, 9: 2n }, { 1: '1', 10: '2' });
    expect(refusals({ A: 1 }, c.toRecordOf(c.lowerCased, c.toInteger))).toHaveLength(1);
  });

  test('__proto__ is data', () => {
    const value = JSON.parse('{"__proto__":1}');
    for (const converter of [
      c.toRecordOf(c.toText, c.toInteger),
      c.toObjectOf({ ['__proto__']: c.toInteger }),
    ])
      expect(JSON.stringify(c.encode(value, converter))).toBe('{"__proto__":1}');
  });

  test('an instance gives its declared keys, by getters too', () => {
    class Account {
      #opened;
      cache = new Map();
      get opened() {
        return this.#opened;
      }
      set opened(date) {
        this.#opened = date;
      }
    }
    const toAccount = c.toInstanceOf(Account, { opened: c.toDate }, { unknownKeys: 'refuse' });
    expect(c.encode(c.convert({ opened: 0 }, toAccount), toAccount)).toStrictEqual({ opened: ISO });
    expect(refusals({ opened: EPOCH }, toAccount)).toEqual(['Expected Account, got object']);
  });

  test('an initial value that no input gives is left out', () => {
    class Profile {
      nick = '';
      site = null;
    }
    const toProfile = c.toInstanceOf(Profile, {
      nick: c.toOptional(n.isNonEmptyString),
      site: c.toOptional(toUrl),
    });
    expectEncoded(toProfile, new Profile(), {});
    expectEncoded(toProfile, Object.assign(new Profile(), { nick: 'ada' }), { nick: 'ada' });
    expect(refusals(Object.assign(new Profile(), { nick: 1 }), toProfile)).toHaveLength(1);
  });

  test('derived converters, forms and environments', () => {
    const toOrder = c.toObjectOf({
      id: c.toBigInt,
      paid: c.toOptional(c.toDate),
      gift: c.toBoolean,
    });
    expectEncoded(n.partial(toOrder), { id: 1n }, { id: '1' });
    expect(refusals({ id: 1n, gift: true }, n.required(toOrder))).toHaveLength(1);
    for (const from of [c.fromForm, c.fromEnv])
      expectEncoded(from(toOrder), { id: 1n, gift: false }, { id: '1', gift: false });
    const order = { id: 1n, paid: EPOCH, gift: true };
    expect(c.convert(new URLSearchParams(c.encode(order, toOrder)), toOrder)).toEqual(order);
  });
});

describe('defaults', () => {
  test('one of the inner type is written out, and any other is undefined, which JSON leaves out', () => {
    const converter = c.toObjectOf({
      page: c.withDefault(c.toInteger, 1),
      price: c.withDefault(toDollars, null),
      site: c.withFallback(toUrl, null),
      tags: c.withDefault(c.pipe(c.toArrayOf(c.toText), n.minLength(1)), () => []),
    });
    expectEncoded(
      converter,
      { page: 1, price: null, site: null, tags: [] },
      { page: 1, price: undefined, site: undefined, tags: undefined },
    );
  });

  test('none hides a bad value, or is made for a good one', () => {
    const make = vi.fn(() => 1);
    expect(c.encode(2, c.withDefault(c.toInteger, make))).toBe(2);
    expect(make).not.toHaveBeenCalled();
    expect(refusals('2', c.withFallback(c.toInteger, 1))).toEqual(['Expected number, got string']);
    expect(refusals({}, c.toObjectOf({ page: c.withDefault(c.toInteger, 1) }))).toHaveLength(1);
    expect(refusals(undefined, c.withDefault(c.toOptional(c.toInteger), 1))).toHaveLength(1);
  });

  test('one is refused where a missing key would not bring it back', () => {
    const toPatch = n.partial(c.toObjectOf({ limit: c.withDefault(c.toInteger, null) }));
    expect(refusals({ limit: null }, toPatch)).toEqual(['Expected valid value at limit, got null']);
  });
});

describe('text', () => {
  test.each([
    [c.splitBy(',', c.toBoolean), [true, false], 'true,false'],
    [c.splitBy(',', c.toText), [], ''],
    [c.splitBy(',', c.toText), ['', ''], ','],
    [c.splitBy(';', c.toNumberIn({ decimal: ',', group: '.' })), [1.234, 1000], '1,234;1000'],
    [c.splitBy(';', c.splitBy(',', c.toInteger)), [[1, 2], [], [3]], '1,2;;3'],
    [c.splitBy(/\s*,\s*/, c.toBigInt), [1n, 2n], '1,2'],
    [c.splitBy(/\r?\n/, c.toInteger), [1, 2], '1\n2'],
    [c.splitBy(/[|/]/, c.toInteger), [1, 2], '1|2'],
    [c.splitBy(/\s+and\s+/i, c.toText), ['a', 'b'], 'a and b'],
    [
      c.fromJson(c.toObjectOf({ id: c.toBigInt, at: c.toOptional(c.toDate) })),
      { id: 1n },
      '{"id":"1"}',
    ],
  ])('%#', expectEncoded);

  test('a piece that would not come back is an issue', () => {
    const message = 'Expected text without the delimiter at [1], got string';
    expect(refusals(['a', 'b,c'], c.splitBy(',', c.toText))).toEqual([message]);
    expect(refusals(['a', 'b-', 'c'], c.splitBy('--', c.toText))).toEqual([message]);
    expect(refusals(['a', 'b ', 'c'], c.splitBy(/\s*,/, c.toText))).toEqual([message]);
    expect(refusals([''], c.splitBy(',', c.toText))).toEqual([
      'Expected non-empty string at [0], got string',
    ]);
    expect(refusals([null], c.splitBy(',', c.toNullable(c.toText)))).toEqual([
      'Expected string at [0], got null',
    ]);
  });

  test('a pattern that suggests no separator has no way back', () => {
    expect(() => c.encode(['a', 'B'], c.splitBy(/(?=[A-Z])/, c.toText))).toThrow(
      /no way back through a splitBy/,
    );
  });

  test('what JSON text cannot hold is an issue', () => {
    const cycle = {};
    cycle.self = cycle;
    for (const value of [
      { a: EPOCH },
      [1n],
      NaN,
      undefined,
      [undefined],
      new Map(),
      cycle,
      { toJSON: () => 1 },
    ])
      expect(refusals(value, c.fromJson(n.isUnknown))[0]).toMatch(/^Expected JSON value/);
  });
});

describe('pipe', () => {
  test.each([
    [c.pipe(c.trimmed, c.toInteger, n.atLeast(1)), 5, '5'],
    [c.pipe(n.isIsoDate, c.toDate), EPOCH, '1970-01-01'],
    [c.pipe(c.trimmed, c.toInteger, c.toDate), new Date(7), '7'],
    [
      c.pipe(c.fromJson(n.isUnknown), c.toObjectOf({ at: c.toDate })),
      { at: EPOCH },
      `{"at":"${ISO}"}`,
    ],
    [
      c.pipe(n.recordOf(n.isString, n.isString), c.toObjectOf({ on: c.toBoolean })),
      { on: true },
      { on: 'true' },
    ],
  ])('a later step writes what the one before gives: %#', expectEncoded);

  test('back gets the type that its transform gives, whatever the next step reads', () => {
    const fromSeconds = c.transform(
      c.toInteger,
      (seconds) => new Date(seconds * 1000),
      (date) => date.getTime() / 1000,
    );
    expectEncoded(c.pipe(fromSeconds, c.toDate), new Date(5000), 5);
    const withoutSign = c.transform(
      n.isString,
      (text) => text.slice(1),
      (text) => '$'.concat(text.trim()),
    );
    expectEncoded(c.pipe(withoutSign, c.toNumber), 1.5, '$1.5');
  });

  test('no form is used that would lose something', () => {
    expect(refusals(new Date(1), c.pipe(n.isIsoDate, c.toDate))).toHaveLength(1);
    expect(refusals(2n ** 60n + 1n, c.pipe(n.isNumber, c.toBigInt))).toHaveLength(1);
  });

  test('rules are checked on the converted value, once it is of their type', () => {
    const isOrdered = vi.fn(({ from, to }) => from.getTime() <= to.getTime());
    const toRange = c.pipe(
      c.toObjectOf({ from: c.toDate, to: c.toDate }),
      n.withMessage(isOrdered, 'Backwards'),
    );
    expect(refusals({ from: EPOCH }, toRange)).toEqual(['Expected valid Date at to, got nothing']);
    expect(isOrdered).not.toHaveBeenCalled();
    expect(refusals({ from: new Date(1), to: EPOCH }, toRange)).toEqual(['Backwards']);
    expect(refusals(0, c.pipe(c.toInteger, n.atLeast(1), c.toNumber))).toEqual([
      'Expected at least 1, got number',
    ]);
  });

  test('a rule across keys is reported at its key', () => {
    const toRange = c.pipe(
      c.toObjectOf({ from: c.toDate, to: c.toDate }),
      n.acrossKeys(['from', 'to'], ({ from, to }) => from <= to),
    );
    expect(c.encode({ from: EPOCH, to: EPOCH }, toRange)).toEqual({ from: ISO, to: ISO });
    expect(refusals({ from: new Date(1), to: EPOCH }, toRange)).toEqual([
      expect.stringContaining('at to'),
    ]);
  });

  test('a guard keeps other values from back', () => {
    expect(refusals(null, c.pipe(toUrl, n.instanceOf(URL)))).toEqual(['Expected URL, got null']);
  });

  test('async checks are skipped', () => {
    const check = vi.fn(async () => false);
    const toName = c.pipe(c.trimmed, n.withMessage(c.checkAsync(check), 'Taken'), n.minLength(2));
    expect(c.encode('ada', c.toUnion(c.toBoolean, toName))).toBe('ada');
    expect(refusals('a', toName)).toHaveLength(1);
    expect(check).not.toHaveBeenCalled();
  });
});

describe('transform', () => {
  test('back runs once, and its result is encoded by the inner converter', () => {
    const back = vi.fn((seconds) => new Date(seconds * 1000));
    expect(
      c.encode(
        0,
        c.transform(c.toDate, (date) => date / 1000, back),
      ),
    ).toBe(ISO);
    expect(back).toHaveBeenCalledOnce();
    expectEncoded(toMoney, new Decimal('19.99'), '19.99');
    expect(refusals(NaN, toDollars)).toEqual(['Expected integer, got NaN']);
  });

  test('back may refuse, and its error comes out', () => {
    expect(
      refusals(
        1,
        c.transform(c.toText, Number, (_, refuse) => refuse('No')),
      ),
    ).toEqual(['No']);
    expect(() => c.encode(null, toUrl)).toThrow(/href/);
  });

  test('without back it is a TypeError that names the place', () => {
    const converter = c.toObjectOf({ rows: c.toArrayOf(c.toObjectOf({ size: oneWay })) });
    expect(() => c.encode({ rows: [{ size: 1 }] }, converter)).toThrow(
      TypeError('encode has no way back through a transform without back at rows[0].size'),
    );
    expect(c.encode({ rows: [] }, converter)).toEqual({ rows: [] });
  });

  test('back has to be a function, or the index that reduce passes', () => {
    expect(() => c.transform(c.toText, Number, 'String')).toThrow(
      'transform needs a function as back, got string',
    );
    expect(c.convert('2', [Number, Math.exp, Math.log].reduce(c.transform, c.toText))).toBe(2);
  });
});

describe('toUnion', () => {
  test.each([
    [c.toUnion(c.toInteger, c.toDate, n.literal('never')), EPOCH, ISO],
    [c.toUnion(toDollars, n.isNull), null, null],
    [c.toUnion(toUrl, n.isNull), null, null],
    [c.toUnion(toDollars, c.toDate), EPOCH, ISO],
    [
      c.toUnion(
        c.transform(n.literal(''), () => null),
        c.toDate,
      ),
      EPOCH,
      ISO,
    ],
  ])('a member does not take the value of another: %#', expectEncoded);

  test('back may round', () => {
    expect(c.encode(0.1 + 0.2, c.toUnion(n.isNull, toDollars))).toBe(30);
  });

  test('a member with no way back counts only when no other takes the value', () => {
    expect(() => c.encode(1, c.toUnion(oneWay, c.toDate))).toThrow(/no way back/);
  });

  test('a value that an earlier member would read as another is refused', () => {
    for (const [value, converter] of [
      [5, c.toUnion(c.toDate, c.toInteger)],
      ['5', c.toUnion(c.toInteger, c.toText)],
    ])
      expect(refusals(value, converter)[0]).toMatch('no earlier member of the union');
  });

  test('a tag chooses the member, and its issues', () => {
    const back = vi.fn(String);
    const toEvent = c.toUnion(
      c.toObjectOf({ type: n.literal('sent'), at: c.transform(c.toText, Number, back) }),
      c.pipe(c.toObjectOf({ type: n.literal('paid'), at: c.toDate }), ({ at }) => at >= 0),
    );
    expectEncoded(toEvent, { type: 'paid', at: EPOCH }, { type: 'paid', at: ISO });
    expect(refusals({ type: 'paid', at: 1 }, toEvent)).toEqual([
      'Expected valid Date at at, got number',
    ]);
    expect(back).not.toHaveBeenCalled();
  });
});

test('encode and toNullish name themselves when they get no converter', () => {
  expect(() => c.encode(1, 'toInteger')).toThrow(/^encode needs/);
  expect(() => c.toNullish()).toThrow(/^toNullish needs/);
});

test('toNullish leaves a missing key out, and passes null on in both directions', () => {
  const converter = c.toObjectOf({
    a: c.toNullish(c.toDate),
    b: c.toNullish(c.toDate),
    c: c.toNullish(c.toDate),
  });
  expectEncoded(converter, { b: null, c: EPOCH }, { b: null, c: ISO });
  expect(c.convert({}, converter)).toStrictEqual({});
});
