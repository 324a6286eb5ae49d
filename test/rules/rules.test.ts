import fc from 'fast-check';
import * as n from 'narrowly';
import { expect, test } from 'vitest';

test.each([
  ['minLength', 2, ['ab', [1, 2]], ['a', [], null]],
  ['maxLength', 1, ['', [1]], ['😀', 1]],
  ['exactLength', 1, ['a'], ['', 'ab']],
  ['minSize', 1, [new Set([1]), new Map([[1, 1]]), { a: 1 }], [new Set(), {}, [1]]],
  ['maxSize', 1, [{ size: 9 }], [{ a: 1, b: 2 }, new Set([1, 2]), null]],
  ['startsWith', 'a', ['ab'], ['ba', ['a']]],
  ['endsWith', 'a', ['ba'], ['ab']],
  ['includes', 'a', ['bab'], ['b', ['a']]],
  ['atLeast', 1, [1, 1n, Infinity], [0.9, NaN, '2', new Date(5)]],
  ['atMost', 2n ** 53n, [2 ** 53], [2n ** 53n + 1n, null]],
  ['greaterThan', new Date(5), [new Date(6)], [new Date(5), new Date(NaN), 6]],
  ['lessThan', 0, [-1], [0, -0, NaN]],
  ['multipleOf', 0.01, [0.29, -19.99, 0, 5n, 1e21], [0.291, 0.1 + 0.2, NaN, Infinity, '1']],
  ['multipleOf', 1e-8, [3e-8, 1], [3.5e-8, 5e-324]],
  ['multipleOf', 3, [9, 3e30, 3n * 10n ** 30n], [10, 1e30, 1.5]],
  ['multipleOf', 1e21, [0, 2e21], [1, 1.5e21]],
  ['multipleOf', 2n, [4n, 4], [3n, 0.5]],
])('%s(%s)', (name, operand, good, bad) => {
  const guard = n.refine(n.isUnknown, n[name](operand));
  expect(good.filter((value) => !guard(value))).toEqual([]);
  expect(bad.filter(guard)).toEqual([]);
});

test('multipleOf is exact for decimal steps', () => {
  const property = fc.property(
    fc.integer(),
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: -30, max: 30 }),
    (digits, step, exponent) =>
      n.multipleOf(Number(`${step}e${exponent}`))(Number(`${digits}e${exponent}`)) ===
      (digits % step === 0),
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.each([/^[a-z]+$/g, /[a-z]+/y])('matches(%s) keeps no state', (pattern) => {
  const guard = n.refine(n.isString, n.matches(pattern));
  expect([guard('ab'), guard('ab'), guard('1ab'), pattern.lastIndex]).toEqual([
    true,
    true,
    false,
    0,
  ]);
});

test('uniqueItems', () => {
  expect(
    [
      [1, '1'],
      [{}, {}],
      [NaN, NaN],
      [0, -0],
    ].map(n.uniqueItems),
  ).toEqual([true, true, false, false]);
});

test('a date bound is copied', () => {
  const bound = new Date(5);
  const rule = n.atLeast(bound);
  bound.setTime(9);
  expect(rule(new Date(6))).toBe(true);
});

test('a rule runs only on what the guard has passed', () => {
  expect(n.refine(n.isString, (text) => text.trim() === text)(null)).toBe(false);
});
