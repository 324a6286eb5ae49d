import fc from 'fast-check';
import * as n from 'narrowly';
import { describe, expect, test } from 'vitest';
import { forCases } from '../support/arbitraries.js';
import { reference } from '../support/reference.js';

/** More checks than an object guard makes before it first walks a value's keys. */
const WARM = 70;

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const numbered = (count, item, prefix = 'k') =>
  Object.fromEntries(range(count, (index) => [prefix + index, item]));

/** The different answers that so many checks of one value give. */
const answersOf = (guard, value, times = WARM) => [...new Set(range(times, () => guard(value)))];

test('every guard agrees with the plain reading of its node, new or warm', () => {
  const answers = [];
  forCases((guard, values) => {
    const expected = values.map((value) => reference(guard, value));
    expect(values.map(guard)).toEqual(expected);
    expect(values.map((value) => answersOf(guard, value))).toEqual(expected.map((one) => [one]));
    answers.push(...expected);
  });
  // The cases prove little unless both answers are common.
  expect(answers.filter(Boolean).length / answers.length).toBeCloseTo(0.5, 0.4);
});

test('no answer of an object guard depends on the values that came before', () => {
  const FIELDS = [n.isNumber, n.isInteger, n.optional(n.isNumber), n.exactOptional(n.isInteger)];
  const CHANGES = {
    wrong: (value, key) => (value[key] = 'x'),
    undefined: (value, key) => (value[key] = undefined),
    missing: (value, key) => delete value[key],
    hidden: (value, key) => Object.defineProperty(value, key, { enumerable: false }),
    inherited: (value, key) => delete value[key] && Object.setPrototypeOf(value, { [key]: 1 }),
    bare: (value) => Object.setPrototypeOf(value, null),
  };
  const valuesFor = (keys) =>
    fc
      .constantFrom(0, 0, 0, 1, 12, 13, 40)
      .map((surplus) => [...keys, ...range(surplus, (index) => `other${index}`)])
      .chain((all) =>
        fc.record({
          order: fc.oneof(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
          changes: fc.array(
            fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.constantFrom(...all)),
            { maxLength: 2 },
          ),
          times: fc.constantFrom(1, 3, WARM),
        }),
      );
  const histories = fc.constantFrom(1, 4, 29, 30, 31, 45).chain((width) =>
    fc.record({
      fields: fc.array(fc.nat(FIELDS.length - 1), { minLength: width, maxLength: width }),
      rest: fc.constantFrom([], [], ['isNever'], ['isNumber']),
      history: fc.array(valuesFor(range(width, (index) => `k${index}`)), { maxLength: 8 }),
    }),
  );
  const answers = new Set();
  const property = fc.property(histories, fc.boolean(), ({ fields, rest, history }, isWarm) => {
    const shape = Object.fromEntries(fields.map((field, index) => [`k${index}`, FIELDS[field]]));
    const guard = n.objectOf(shape, ...rest.map((name) => n[name]));
    if (isWarm) answersOf(guard, numbered(fields.length, 1));
    for (const { order, changes, times } of history) {
      const value = Object.fromEntries(order.map((key) => [key, 1]));
      for (const [change, key] of changes)
        if (Object.hasOwn(value, key)) CHANGES[change](value, key);
      const expected = reference(guard, value);
      expect(answersOf(guard, value, times)).toEqual([expected]);
      answers.add(expected);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
  expect(answers.size).toBe(2);
});

test.each([true, false])('a key of Object.prototype is missing (enumerable: %s)', (enumerable) => {
  const required = n.objectOf({ id: n.isNumber, admin: n.isBoolean });
  const optional = n.strictObjectOf({ id: n.isNumber, admin: n.optional(n.isString) });
  Object.defineProperty(Object.prototype, 'admin', { value: true, enumerable, configurable: true });
  const answers = [
    answersOf(required, { id: 1 }),
    answersOf(required, { id: 1, admin: true }),
    answersOf(required, { id: 1, ...numbered(40, 1) }),
    answersOf(optional, { id: 1 }),
  ];
  delete Object.prototype.admin;
  expect(answers).toEqual([[false], [true], [false], [true]]);
});

test('a recursive guard stays right when a wide child pauses the walk of its parent', () => {
  const isTree = n.objectOf({
    child: n.optional(n.lazy(() => isTree)),
    a: n.isNumber,
    b: n.isNumber,
  });
  const child = { a: 1, b: 1, ...numbered(20, 1) };
  const answers = [1, 'x'].map((b) => {
    answersOf(isTree, { a: 1, b: 1 }, 2000);
    return isTree({ child, b, a: 1 });
  });
  expect(answers).toEqual([true, false]);
});

test('a warm guard lists no key of a typed array', () => {
  // More keys than an engine can list.
  const huge = Buffer.alloc(2 ** 28);
  expect(answersOf(n.objectOf({ length: n.isNumber }), huge)).toEqual([true]);
  expect(answersOf(n.strictObjectOf({ length: n.isNumber }), huge)).toEqual([false]);
});

test('a strict guard of 5,000 keys takes them in any order', () => {
  const guard = n.strictObjectOf(numbered(5000, n.isNumber));
  const reversed = Object.fromEntries(Object.entries(numbered(5000, 1)).reverse());
  const values = [reversed, { ...reversed, k77: '' }, { other: 1, ...reversed }];
  expect(values.map((value) => answersOf(guard, value))).toEqual([[true], [false], [false]]);
});

describe('the path that a loose guard takes', () => {
  const CALLS = 20_000;
  const narrow = { id: 1, name: 'a' };

  describe.each([300, 3000])('with %i undeclared keys', (width) => {
    const others = numbered(width, 1);

    test.each([
      ['every value', 1, { ...narrow, ...others }],
      ['every other value', 2, { ...others, ...narrow }],
      ['one value in 9', 9, { ...narrow, ...others }],
      ['one value in 100', 100, { ...narrow, ...others }],
      ['every other value, which fails at its first key', 2, { ...narrow, id: '', ...others }],
    ])('on %s, lists under one of them in 20 checks', (_, period, wide) => {
      let listed = 0;
      const watched = new Proxy(wide, {
        ownKeys: (target) => ((listed += width), Reflect.ownKeys(target)),
      });
      const guard = n.objectOf({ id: n.isNumber, name: n.isString });
      answersOf(guard, narrow);
      for (let call = 0; call < CALLS; call++) guard(call % period ? narrow : watched);
      // The first listing is how the guard learns.
      expect(listed - width).toBeLessThan(CALLS / 20);
    });
  });

  test('is the walk for narrow values, and again some time after a wide one', () => {
    const guard = n.objectOf({ a: n.isNumber, b: n.isNumber });
    function walksAfter(times, value) {
      let isListed = false;
      answersOf(guard, value, times);
      guard(new Proxy(value, { ownKeys: (own) => ((isListed = true), Reflect.ownKeys(own)) }));
      return isListed;
    }
    expect(walksAfter(WARM, { b: 1, a: 1 })).toBe(true);
    expect(walksAfter(WARM, { b: 1, other: 1, a: 1 })).toBe(true);
    expect(walksAfter(WARM, { b: 1, a: 1, ...numbered(40, 1) })).toBe(false);
    expect(walksAfter(CALLS, { b: 1, a: 1 })).toBe(true);
  });
});
