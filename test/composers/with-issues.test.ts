import * as n from 'narrowly';
import { compile, compileConverter } from 'narrowly/compile';
import * as c from 'narrowly/convert';
import { specialize, specializeConverter } from 'narrowly/specialize';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/helpers.js';

const { explain, isNumber, objectOf, refine, withIssues, withMessage, withPath } = n;

const briefly = (issues) => issues.map(({ path, message }) => `${path.join('.')}: ${message}`);

const shape = { from: isNumber, to: isNumber, seats: n.arrayOf(isNumber) };
const faultsOfTrip = withIssues(({ from, to, seats }) => [
  ...(from > to ? [{ message: 'Too early', path: ['to'] }, { message: 'Backwards' }] : []),
  ...seats.flatMap((seat, index) =>
    seat > 9 ? { message: 'No such seat', path: ['seats', index] } : [],
  ),
]);
const good = { trip: { from: 1, to: 2, seats: [1] } };
const bad = { trip: { from: 2, to: 1, seats: [10, 1, 11] } };
const ISSUES = [['trip', 'to'], ['trip'], ['trip', 'seats', 0], ['trip', 'seats', 2]].map(
  (path, index) => ({
    code: 'failed_rule',
    path,
    expected: 'valid value',
    received: index === 1 ? 'object' : 'number',
    message: ['Too early', 'Backwards', 'No such seat', 'No such seat'][index],
  }),
);

const guard = objectOf({ trip: refine(objectOf(shape), faultsOfTrip) });
const converter = c.toObjectOf({ trip: c.pipe(c.toObjectOf(shape), faultsOfTrip) });

const caught = (read) => async (value, part) => {
  try {
    return { value: await read(value, part) };
  } catch (error) {
    if (!n.isGuardError(error)) throw error;
    return error;
  }
};
const standard = (adapt) => (value, part) => adapt(part)['~standard'].validate(value);

const OF_CONVERTERS = {
  convert: caught(c.convert),
  tryConvert: c.tryConvert,
  toStandardConverter: standard(c.toStandardConverter),
  toStandardJsonConverter: standard(c.toStandardJsonConverter),
};
const OF_GUARDS = {
  ...OF_CONVERTERS,
  validate: n.validate,
  parse: caught(n.parse),
  parseAsync: caught(n.parseAsync),
  assertIs: caught((value, guard) => (n.assertIs(value, guard), value)),
  strip: caught(n.strip),
  toStandardSchema: standard(n.toStandardSchema),
  toStandardJsonSchema: standard(n.toStandardJsonSchema),
};

describe.each([
  ['refine', guard, OF_GUARDS],
  ['compile', compile(guard), OF_GUARDS],
  ['specialize', specialize(guard), OF_GUARDS],
  ['pipe', converter, OF_CONVERTERS],
  ['stripped', c.stripped(guard), OF_CONVERTERS],
  ['compileConverter', compileConverter(converter), OF_CONVERTERS],
  ['specializeConverter', specializeConverter(converter), OF_CONVERTERS],
  ['compileConverter of stripped', compileConverter(c.stripped(guard)), OF_CONVERTERS],
  ['specializeConverter of stripped', specializeConverter(c.stripped(guard)), OF_CONVERTERS],
])('under %s', (_, part, readers) => {
  test.each(['cold', 'hot'])('every reader has every issue, %s', async (heat) => {
    if (heat === 'hot') for (let turn = 0; turn < 1100; turn++) c.convert(good, part);
    for (const [name, read] of Object.entries(readers)) {
      expect((await read(good, part)).value, name).toEqual(good);
      expect((await read(bad, part)).issues, name).toEqual(ISSUES);
    }
  });

  test('the rule never sees a value of the wrong type', () => {
    expect(briefly(c.tryConvert({ trip: { from: 2, to: 1 } }, part).issues)).toEqual([
      'trip.seats: Expected array at trip.seats, got nothing',
    ]);
  });
});

test('it is to JSON Schema, type text and samples what any function is', () => {
  const plain = objectOf({ trip: refine(objectOf(shape), (value) => faultsOfTrip(value)) });
  const open = { unsupported: 'open' };
  expect(() => n.toJsonSchema(guard)).toThrow('JSON Schema cannot say a custom check at trip');
  expect(n.toJsonSchema(guard, open)).toEqual(n.toJsonSchema(plain, open));
  for (const part of [guard, converter])
    expect(n.toJsonSchema(part, open).properties.trip.required).toEqual(['from', 'to', 'seats']);
  expect(n.typeText(guard)).toBe(n.typeText(plain));
  expect(guard(n.sample(guard))).toBe(true);
});

test('its issues reach the fields of a form', () => {
  expect(n.fieldErrors(explain(bad, guard))).toEqual({
    trip: ['Backwards'],
    'trip.to': ['Too early'],
    'trip.seats[0]': ['No such seat'],
    'trip.seats[2]': ['No such seat'],
  });
});

describe.each([
  ['refine', (...rules) => refine(objectOf({ a: isNumber }), ...rules)],
  ['pipe', (...rules) => c.pipe(c.toObjectOf({ a: isNumber }), ...rules)],
])('in %s', (_, ruled) => {
  const two = withIssues(() => [{ message: 'One', path: ['a'] }, { message: 'Two' }]);
  const issuesOf = (part, options) => briefly(c.tryConvert({ a: 1 }, part, options).issues);

  test('it stops later rules, unless allRules is set', () => {
    const part = ruled(
      two,
      withMessage(() => false, 'Three'),
    );
    expect(issuesOf(part)).toEqual(['a: One', ': Two']);
    expect(issuesOf(part, { allRules: true })).toEqual(['a: One', ': Two', ': Three']);
  });

  test('two issues at one place are both kept', () => {
    const both = withIssues(() => [{ message: 'One' }, { message: 'Two' }]);
    expect(issuesOf(ruled(both))).toEqual([': One', ': Two']);
  });

  test('maxIssues caps them', () => {
    expect(issuesOf(ruled(two), { maxIssues: 1 })).toEqual(['a: One']);
  });

  test('its own words and paths win over withMessage and withPath', () => {
    expect(issuesOf(ruled(withMessage(two, 'Outer')))).toEqual(['a: One', ': Two']);
    expect(issuesOf(ruled(withPath(two, ['b'])))).toEqual(['a: One', 'b: Two']);
  });

  test('a path may lead to nothing', () => {
    const part = ruled(withIssues(() => [{ message: 'Add one', path: ['x', 0] }]));
    expect(c.tryConvert({ a: 1 }, part).issues).toMatchObject([
      { path: ['x', 0], received: 'undefined' },
    ]);
  });

  test('an error of its function reaches the caller', () => {
    const part = ruled(withIssues(({ a }) => a.b.c));
    expect(() => c.tryConvert({ a: 1 }, part)).toThrow('Cannot read properties');
  });
});

test('in a pipe it judges the converted value', () => {
  const part = c.pipe(
    c.toNumber,
    withIssues((count) => (count === 7 ? [{ message: 'Taken' }] : [])),
  );
  expect(c.convert('8', part)).toBe(8);
  expect(() => c.convert('7', part)).toThrow('Taken');
});

test.each([
  [() => withIssues('x'), 'a function, got string'],
  [() => withIssues(async () => []), 'a function that answers at once'],
  [() => withIssues(() => undefined)(1), 'a function that returns an array'],
  [() => withIssues(() => Promise.resolve([]))(1), 'a function that returns an array'],
  [() => withIssues(() => ['No'])(1), 'a string as the message of each issue'],
  [() => withIssues(() => [{ message: 'No', path: 'a' }])(1), 'an array of keys'],
])('misuse %# says what is wrong', (misuse, need) => {
  const error = thrownBy(misuse);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(`withIssues needs ${need}`);
});
