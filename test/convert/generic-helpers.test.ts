import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { expect, test } from 'vitest';
import * as helpers from '../types/generic-converters.js';

const toUser = c.toObjectOf({ name: c.trimmed, born: c.toDate });
const SENT = { name: ' Ada ', born: '1970-01-01' };
const USER = { name: 'Ada', born: new Date(0) };

test('a page of items', () => {
  const page = { items: [SENT], total: '1', next: null };
  expect(c.convert(page, helpers.pageOf(toUser))).toEqual({ items: [USER], total: 1, next: null });
  expect(helpers.itemsIn({ items: [SENT], total: 1 }, toUser)).toEqual([USER]);
});

test('blank as missing, in both directions', () => {
  const toSize = helpers.blankAsMissing(c.withDefault(c.toInteger, 20));
  expect(['', '5'].map((text) => c.convert(text, toSize))).toEqual([20, 5]);
  expect(c.encode(5, toSize)).toBe(5);
});

test('a patch with an id', () => {
  expect(c.convert({ id: '7', name: ' Ada' }, helpers.patchOf(toUser))).toEqual({
    id: 7,
    name: 'Ada',
  });
  expect(() => helpers.idOf({ name: 'Ada' }, toUser)).toThrow('at id');
});

test('an envelope', () => {
  expect(c.convert({ data: SENT, sent: 0 }, helpers.unwrapped(toUser))).toEqual(USER);
});

test('a tagged result', () => {
  expect(helpers.dataIn({ ok: true, data: SENT }, toUser)).toEqual(USER);
  expect(() => helpers.dataIn({ ok: false, error: 'Gone' }, toUser)).toThrow('Gone');
});

test('a rule on any value', () => {
  const toAge = c.toNullable(c.toInteger);
  expect(c.convert('3', helpers.filled(toAge))).toBe(3);
  expect(c.tryConvert(null, helpers.filled(toAge)).ok).toBe(false);
  expect(() => c.convert(null, helpers.worded(toAge, 'Fill this in'))).toThrow('Fill this in');
});

test('a list, repeated or joined', () => {
  expect(helpers.firstIn('1,2', c.toInteger)).toBe(1);
  expect(helpers.firstIn(['3'], c.toInteger)).toBe(3);
  expect(c.tryConvert('', helpers.listOf(c.toInteger)).ok).toBe(false);
  expect(c.encode([1, 2], helpers.listOf(c.toInteger))).toBe('1,2');
});

test('a shape with timestamps', () => {
  expect(helpers.rowsIn([{ id: 'a', createdAt: 0 }], { id: n.isString })).toEqual([
    { id: 'a', createdAt: new Date(0) },
  ]);
});

test('a range', () => {
  const toRange = helpers.rangeOf(c.toInteger);
  expect(c.convert({ from: '9', to: '10' }, toRange)).toEqual({ from: 9, to: 10 });
  expect(c.tryConvert({ from: '10', to: '9' }, toRange).ok).toBe(false);
});

test('a value that is kept as text', () => {
  const setting = new helpers.Setting(c.toBigInt, 0n);
  expect(setting.get()).toBe(0n);
  setting.set(12n);
  expect([setting.text, setting.get()]).toEqual(['"12"', 12n]);
});

test('a tree, and a list to send', () => {
  const tree = { value: 1n, children: [{ value: 2n, children: [] }] };
  expect(helpers.encodeAll([tree], helpers.treeOf(c.toBigInt))).toEqual([
    { value: '1', children: [{ value: '2', children: [] }] },
  ]);
});
