import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { convert, toArrayOf, toInteger, toObjectOf, toText, tryConvert } from 'narrowly/convert';
import { describe, expect, test, vi } from 'vitest';
import { counting, nested } from '../support/helpers.js';

const messagesOf = (value, converter) =>
  tryConvert(value, converter).issues?.map(({ message }) => message);

describe.each([
  ['withDefault', c.withDefault],
  ['withFallback', c.withFallback],
])('the value of %s', (_, wrap) => {
  const givenFor = (value) => convert(undefined, wrap(n.isNever, value));

  test('does not leak from one result to the next', () => {
    const converter = wrap(toArrayOf(toText), []);
    convert(undefined, converter).push('leak');
    expect(convert(undefined, converter)).toEqual([]);
  });

  test('is copied at every level', () => {
    const make = () => ({
      list: [[1], , 2],
      map: new Map([['a', [1]]]),
      set: new Set([[1]]),
      date: new Date(1),
      bare: Object.assign(Object.create(null), { list: [] }),
      frozen: Object.freeze({ list: [] }),
    });
    const value = make();
    const copy = givenFor(value);
    expect(copy).toStrictEqual(value);
    const [member] = copy.set;
    for (const list of [copy.list[0], copy.map.get('a'), member, copy.bare.list, copy.frozen.list])
      list.push('leak');
    copy.date.setTime(2);
    expect(value).toStrictEqual(make());
  });

  test('keeps cycles, getters and __proto__, and may be from another realm', () => {
    const value = JSON.parse('{"__proto__":{"admin":true}}');
    value.self = value;
    Object.defineProperty(value, 'me', {
      enumerable: true,
      get() {
        return this;
      },
    });
    const copy = givenFor(value);
    expect([copy === value, copy.self === copy, copy.me === copy, copy.admin]).toEqual([
      false,
      true,
      true,
      undefined,
    ]);
    const foreign = runInNewContext('({ list: [] })');
    givenFor(foreign).list.push('leak');
    expect(foreign.list).toHaveLength(0);
  });

  test('is shared when it is an instance, frozen throughout, or given by a function', () => {
    const instances = [new URL('https://example.org'), new (class extends Map {})(), console];
    for (const value of [...instances, Object.freeze({ list: Object.freeze([1]) })])
      expect(givenFor(value)).toBe(value);
    const shared = [];
    expect(givenFor(() => shared)).toBe(shared);
  });
});

describe('toObjectOf', () => {
  const toQuery = toObjectOf({ page: c.withDefault(toInteger, 1) });

  test.each([
    ['Promise', Promise.resolve({ page: '2' })],
    ['Promise', { then() {} }],
    ['URL', new URL('https://example.org/?page=2')],
    ['Request', new Request('https://example.org/?page=2')],
    ['Response', new Response('{"page":2}')],
    ['Blob', new Blob(['{"page":2}'])],
    ['Date', new Date()],
  ])('refuses a %s in place of its data', (name, value) => {
    for (const converter of [toQuery, toObjectOf({ page: toInteger })]) {
      expect(tryConvert(value, converter).issues).toMatchObject([
        { code: 'wrong_type', message: `Expected record rather than ${name}, got object` },
      ]);
    }
  });

  test('reads the keys that such an object has, and any other object', () => {
    const url = new URL('https://example.org:81');
    expect(convert(url, toObjectOf({ port: toInteger }))).toEqual({ port: 81 });
    const dataset = { [Symbol.toStringTag]: 'DOMStringMap' };
    for (const value of [process.env, new Error(), dataset, Object.create(null), { then: 'a' }])
      expect(convert(value, toQuery)).toEqual({ page: 1 });
  });

  test('never lists the keys that it strips', () => {
    const ownKeys = vi.fn(Reflect.ownKeys);
    expect(convert(new Proxy({ page: '2', more: 1 }, { ownKeys }), toQuery)).toEqual({ page: 2 });
    expect(ownKeys).not.toHaveBeenCalled();
  });

  test('finds the one unknown key among 5,000', () => {
    const keys = Array.from({ length: 5000 }, (_, index) => `k${index}`);
    const shape = Object.fromEntries(keys.map((key) => [key, toInteger]));
    const value = Object.fromEntries([...keys, 'odd'].reverse().map((key) => [key, '1']));
    expect(messagesOf(value, toObjectOf(shape, { unknownKeys: 'refuse' }))).toEqual([
      'Expected nothing at odd, got string',
    ]);
  });

  const list = n.arrayOf(n.isString);
  test.each([
    ['a union with undefined', c.withFallback(n.isUnion(list, n.isUndefined), []), ['x']],
    ['toUnion with null', c.toUnion(n.isNull, toArrayOf(toText)), ['x']],
    ['a union with another word', n.isUnion(list, n.literal('all')), ['x']],
    ['toUnion with another word', c.toUnion(toArrayOf(toText), n.literal('all')), ['x']],
    ['a union that takes it alone', n.isUnion(list, n.literal('x')), 'x'],
    ['toUnion that takes it alone', c.toUnion(toArrayOf(toText), toText), 'x'],
    ['a lazy guard', n.lazy(() => list), ['x']],
    ['an intersection', n.isIntersection(n.isDefined, list), ['x']],
    ['a named converter', n.named(toArrayOf(toText), 'Tags'), ['x']],
    ['a stripped guard', c.stripped(list), ['x']],
  ])('reads a lone value of a form against %s', (_, a, expected) => {
    expect(convert(new URLSearchParams('a=x'), toObjectOf({ a }))).toEqual({ a: expected });
  });
});

describe('toUnion', () => {
  const toUrl = c.transform(toText, (text) => new URL(text));
  const note = { kind: 'note', target: 'not a link' };
  const toNote = toObjectOf({ kind: n.literal('note'), target: toText });

  test('does not run a member with another tag', () => {
    const change = vi.fn();
    const toLink = toObjectOf({ target: c.transform(toText, change), kind: n.literal('link') });
    for (const link of [toLink, c.transform(toLink, Object), n.named(toLink, 'Link')]) {
      expect(convert(note, c.toUnion(link, toNote))).toEqual(note);
      expect(messagesOf({ ...note, kind: 'x' }, c.toUnion(link, toNote))).toEqual([
        'Expected "link" or "note" at kind, got string',
      ]);
    }
    expect(change).not.toHaveBeenCalled();
  });

  test('keeps untagged members in their turn', () => {
    const toLink = toObjectOf({ kind: n.literal('link'), target: toUrl });
    const toAny = c.transform(n.isObject, () => 'any');
    expect(convert(note, c.toUnion(toLink, toAny, toNote))).toBe('any');
    expect(convert(note, c.toUnion(toLink, toNote, toAny))).toEqual(note);
    expect(convert({ kind: 'x' }, c.toUnion(toLink, toNote, toAny))).toBe('any');
  });

  test.each([
    ['a converted tag', { target: toUrl, kind: c.pipe(c.lowerCased, n.literal('link')) }],
    ['a missing key', { target: toUrl, title: toText }],
    ['a rule that throws', { target: n.refine(n.isString, (text) => !!new URL(text)), id: toText }],
    ['a lazy part', { target: c.toLazy(() => toUrl), id: toText }],
  ])('passes over a member that throws and is ruled out by %s', (_, shape) => {
    const converter = c.toUnion(toObjectOf(shape), toNote);
    expect(convert(note, converter)).toEqual(note);
    expect(convert(new URLSearchParams(note), converter)).toEqual(note);
  });

  test('passes over a tuple in the same way', () => {
    const toPair = c.toTupleOf([toText, toText]);
    for (const first of [c.toTupleOf([toUrl, n.literal('link')]), c.toTupleOf([toUrl])])
      expect(convert(['a', 'note'], c.toUnion(first, toPair))).toEqual(['a', 'note']);
  });

  test('passes over an array or a record in the same way', () => {
    const anything = n.isUnknown;
    expect(convert(['a', null], c.toUnion(toArrayOf(toUrl), anything))).toEqual(['a', null]);
    const record = { a: 'a', b: null };
    expect(convert(record, c.toUnion(c.toRecordOf(toText, toUrl), anything))).toBe(record);
    expect(() => convert(['a', 'b'], c.toUnion(toArrayOf(toUrl), anything))).toThrow('Invalid URL');
  });

  test('lets the error of a member that would have matched through', () => {
    const toLink = toObjectOf({ kind: n.literal('note'), target: toUrl });
    const lenient = c.withFallback(toObjectOf({ id: toText, target: toUrl }), null);
    for (const member of [toLink, lenient])
      expect(() => convert(note, c.toUnion(member, toNote))).toThrow('Invalid URL');
  });

  test('an error deep in a recursive value is met once', () => {
    const change = vi.fn((text) => new URL(text));
    const next = c.toLazy(() => toChain);
    const toChain = c.toUnion(
      toObjectOf({ next, other: toText }),
      toObjectOf({ next }),
      toObjectOf({ end: c.transform(toText, change) }),
    );
    const chain = nested(20, { end: 'x' }, (inner) => ({ next: inner }));
    expect(() => convert(chain, toChain)).toThrow('Invalid URL');
    expect(change).toHaveBeenCalledOnce();
  });
});

test('a recursive guard checks items that point back at their parent in linear time', () => {
  const id = counting(n.isNumber);
  const isKid = n.objectOf({ id, parent: n.objectOf({ kids: n.arrayOf(n.lazy(() => isKid)) }) });
  const parent = { kids: [] };
  for (let index = 0; index < 500; index++) parent.kids.push({ id: index, parent });
  expect(convert(parent.kids, toArrayOf(isKid))).toHaveLength(500);
  expect(tryConvert({ ...parent.kids }, c.toRecordOf(toInteger, isKid)).ok).toBe(true);
  expect(id.calls).toBeLessThan(500 * 20);
});

test('toText refuses a number that has lost digits', () => {
  const fromJson = (text) => tryConvert(text, c.fromJson(toText)).value;
  expect(['1234567890123456789', '-9007199254740993', '1e21'].map(fromJson)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(fromJson('9007199254740991')).toBe('9007199254740991');
  expect(convert(1234567890123456789n, toText)).toBe('1234567890123456789');
});

describe('fromJson', () => {
  const converter = c.fromJson(n.isUnknown);

  test.each([
    ['', 'it is empty'],
    ['\uFEFF \n', 'it is empty'],
    ['{\n  "secret": 1,\n}', 'a trailing comma at line 2, column 14'],
    ['[1, ]', 'a trailing comma at line 1, column 3'],
    ['{\r\n  // secret\r\n}', 'a comment at line 2, column 3'],
    ['1 /* secret */', 'a comment at line 1, column 3'],
    ["{'secret': 1}", 'an unexpected character at line 1, column 2'],
    ['["a\\x"]', 'an unexpected character at line 1, column 4'],
    ['["a\nb"]', 'an unexpected character at line 1, column 4'],
    ['{"a":[{}]]', 'an unexpected character at line 1, column 10'],
    ['{}\n{}', 'an unexpected character at line 2, column 1'],
    ['\uFEFF{"secret', 'it ends too early at line 1, column 9'],
  ])('says what is wrong with %j', (text, cause) => {
    expect(messagesOf(text, converter)).toEqual([
      `Expected valid JSON text (${cause}), got string`,
    ]);
  });

  test('reads past any valid JSON to the mistake', () => {
    fc.assert(
      fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
        expect(messagesOf(`[${text},?]`, converter)[0]).toContain(`column ${text.length + 3})`);
      }),
      { seed: 1 },
    );
  });

  test('takes any depth and length', () => {
    for (const text of ['['.repeat(1e5), `"${'a\\n'.repeat(1e5)}`])
      expect(messagesOf(text, converter)[0]).toContain(`line 1, column ${text.length + 1})`);
  });
});

test.each([/(,|;)/, /(,)|(;)/g, /(?<mark>[,;])/u, /[,;]/y])(
  'splitBy(%o) gives the pieces alone',
  (delimiter) =>
    expect(convert('a; b,c', c.splitBy(delimiter, c.trimmed))).toEqual(['a', 'b', 'c']),
);
