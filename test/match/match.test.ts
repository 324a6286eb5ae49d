import { isInteger, isNumber, isString, match, matcher } from 'narrowly';
import { expect, test, vi } from 'vitest';

test('the first guard that passes wins, and nothing after it runs', () => {
  const later = vi.fn();
  const started = match(1)
    .when(isString, later)
    .when(isInteger, () => undefined)
    .when(later, later);
  expect([started.otherwise(later), started.exhaustive(), later.mock.calls]).toEqual([
    undefined,
    undefined,
    [],
  ]);
  expect(
    match(1.5)
      .when(isInteger, later)
      .otherwise((value) => value * 2),
  ).toBe(3);
});

test('a value that the types did not foresee makes exhaustive throw, without its content', () => {
  expect(() => match('secret').when(isNumber, String).exhaustive()).toThrow(
    TypeError('No case matches this string'),
  );
  expect(() => matcher().exhaustive()(null)).toThrow('No case matches this null');
});

test('a matcher can be used again, and extended in two ways', () => {
  const base = matcher().when(isInteger, () => 'integer');
  const numbers = base.when(isNumber, () => 'number').exhaustive();
  const rest = base.otherwise((...args) => args);
  expect([[1, 1.5].map(numbers), [1, 1.5].map(rest)]).toEqual([
    ['integer', 'number'],
    ['integer', [1.5]],
  ]);
  expect(() => base.when(undefined, String)).toThrow('when needs a guard');
});
