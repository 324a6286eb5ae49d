import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { showValues } from 'narrowly/messages';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/helpers.js';

const options = { message: showValues };
const said = (value, guard) => n.explain(value, guard, options)[0].message;

test.each([
  ['12', '"12"'],
  ['', '""'],
  ['a "b"\n\u2028\u202e', String.raw`"a \"b\"\n\u2028\u202e"`],
  ['a'.repeat(40), `"${'a'.repeat(40)}"`],
  ['a'.repeat(1e6), `"${'a'.repeat(40)}…"`],
  [`${'a'.repeat(39)}😀`, `"${'a'.repeat(39)}…"`],
  [1.5, '1.5'],
  [-0, '-0'],
  [NaN, 'NaN'],
  [7n, '7n'],
  [10n ** 50n, `1${'0'.repeat(39)}…`],
  [false, 'false'],
  [null, 'null'],
  [undefined, 'undefined'],
  [Symbol('id'), 'Symbol("id")'],
  [{ password: 'a' }, 'object'],
  [['a'], 'array'],
  [() => 'a', 'function'],
])('row %#', (value, text) => {
  expect(said(value, n.isDate)).toBe(`Expected Date, got ${text}`);
});

test('each reader shows the value, after the label and the path', () => {
  const shape = { port: n.isInteger };
  const value = { port: '80' };
  const labelled = { ...options, label: 'config' };
  expect([
    thrownBy(() => n.parse(value, n.objectOf(shape), labelled)).message,
    n.validate(value, n.objectOf(shape), labelled).issues[0].message,
    thrownBy(() => c.convert(value, c.toObjectOf(shape), labelled)).message,
  ]).toEqual(Array(3).fill('Expected integer at config.port, got "80"'));
  expect(c.tryConvert('1.5', c.toInteger, options).issues[0].message).toBe(
    'Expected integer, got "1.5"',
  );
});

test('an assertion shows the value', () => {
  expect(thrownBy(() => n.assertIsInteger('80', { ...options, label: 'port' })).message).toBe(
    'Expected integer at port, got "80"',
  );
});

const isRange = n.refine(
  n.objectOf({ to: n.isNumber }),
  n.withPath(() => false, ['to']),
);

test.each([
  ['a rule', 3, n.refine(n.isNumber, n.atLeast(5)), /, got 3$/],
  ['a union', 'c', n.isUnion(n.literal('a'), n.isNumber), /, got "c"$/],
  [
    'a tag',
    { kind: 'c' },
    n.isUnion(...['a', 'b'].map((kind) => n.objectOf({ kind: n.literal(kind) }))),
    /kind, got "c"$/,
  ],
  ['a key', { c: 'value' }, n.recordOf(n.isUuid, n.isString), /, got "c"$/],
  ['a missing key', {}, n.objectOf({ a: n.isString }), /, got nothing$/],
  ['a rule that blames a key', { to: 1 }, isRange, /to, got number$/],
  ['words of your own', 1, n.withMessage(n.isString, 'Expected string, got number'), /number$/],
])('%s', (_, value, guard, ending) => {
  expect(said(value, guard)).toMatch(ending);
});
