import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { convert, toInteger, toObjectOf, toText, tryConvert } from 'narrowly/convert';
import { expect, test } from 'vitest';
import * as old from '../released/narrowly-convert-0.1.0.mjs';

const issuesOf = (value, converter) =>
  tryConvert(value, converter).issues?.map(({ code, path }) => `${code} ${path.join('.')}`.trim());

const shape = {
  id: toInteger,
  size: c.withDefault(toInteger, 20),
  tags: c.toOptional(c.toArrayOf(toText)),
  name: n.isString,
};
const toItem = toObjectOf(shape);

test('pick and omit keep each key as it was, and what becomes of other keys', () => {
  const form = new URLSearchParams('id=1&tags=a&name=b');
  for (const converter of [n.pick(toItem, ['id', 'size', 'tags']), n.omit(toItem, ['name'])])
    expect(convert(form, converter)).toStrictEqual({ id: 1, size: 20, tags: ['a'] });
  const strict = n.pick(toObjectOf(shape, { unknownKeys: 'refuse' }), ['id']);
  expect(issuesOf({ id: 1, name: 'a' }, strict)).toEqual(['unknown_key name']);
});

test('partial leaves a missing key out, even one with a default', () => {
  expect(convert({}, n.partial(toItem))).toStrictEqual({});
  expect(convert({ size: '1' }, n.exactPartial(toItem))).toStrictEqual({ size: 1 });
  expect(issuesOf({ id: undefined }, n.exactPartial(toItem))).toEqual(['not_convertible id']);
  expect(convert({ name: 'a' }, n.partial(toItem, ['id']))).toStrictEqual({ size: 20, name: 'a' });
});

test('required demands an optional key, and keeps its message, null and defaults', () => {
  const converter = n.required(
    toObjectOf({
      a: n.withMessage(c.toNullable(c.toOptional(toInteger)), 'No a'),
      b: c.stripped(n.optional(n.objectOf({}))),
      c: old.toOptional(old.toInteger),
      size: shape.size,
    }),
  );
  expect(convert({ a: null, b: { x: 1 }, c: '1' }, converter)).toStrictEqual({
    a: null,
    b: {},
    c: 1,
    size: 20,
  });
  expect(issuesOf({}, converter)).toEqual(['missing_key a', 'missing_key b', 'missing_key c']);
  expect(issuesOf({ a: undefined, b: undefined, c: 1 }, converter)).toHaveLength(2);
  expect(tryConvert({}, converter).issues[0].message).toBe('No a');
});

test('extend keeps the rules of a pipe, and pick refuses to lose them', () => {
  const toRange = c.pipe(
    toObjectOf({ from: toInteger, to: toInteger }),
    n.withPath(({ from, to }) => from <= to, ['to']),
  );
  const toStepped = n.extend(toRange, { step: c.withDefault(toInteger, 1) });
  expect(convert({ from: '1', to: '2' }, toStepped)).toEqual({ from: 1, to: 2, step: 1 });
  expect(issuesOf({ from: '3', to: '2' }, toStepped)).toEqual(['failed_rule to']);
  expect(() => n.pick(toRange, ['from'])).toThrow('without rules');
});

test('deriving goes through unions, toLazy and what reads text', () => {
  const toEvent = c.toUnion(
    toObjectOf({ kind: n.literal('a'), id: toInteger }),
    c.toLazy(() => toObjectOf({ kind: n.literal('b'), id: toText })),
  );
  const converter = n.extend(n.omit(c.fromJson(toEvent), ['id']), { at: toInteger });
  for (const kind of ['a', 'b'])
    expect(convert(JSON.stringify({ kind, at: '1' }), converter)).toEqual({ kind, at: 1 });
});

test.each([
  ['transform', c.transform(toItem, Object)],
  ['opaqueConverter', old.toObjectOf({ id: old.toInteger })],
])('a converter of kind %s has no keys to derive from', (kind, converter) => {
  expect(() => n.pick(converter, ['id'])).toThrow(`made by toObjectOf, got one of kind ${kind}`);
});
