import { File } from 'node:buffer';
import { runInNewContext } from 'node:vm';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import {
  fromForm,
  toArrayOf,
  toBoolean,
  toInteger,
  toObjectOf,
  toOptional,
  toText,
  tryConvert,
  withDefault,
} from 'narrowly/convert';
import { describe, expect, test } from 'vitest';
import { formOf, read } from './read.js';

const texts = toArrayOf(toText);
const lines = toArrayOf(toObjectOf({ sku: toText, count: withDefault(toInteger, 1) }));

describe('blanks', () => {
  test('are missing, so a default applies', () => {
    const shape = {
      a: toOptional(toInteger),
      b: withDefault(toInteger, 3),
      c: n.optional(n.isEmail),
    };
    for (const form of ['a=&b=&c=', 'a=+&b=%0D%0A&c=%C2%A0', '', { a: '', b: [''], c: undefined }])
      expect(read(form, shape)).toStrictEqual({ b: 3 });
    expect(read('a=&b=+x+', { a: toText, b: toText })).toEqual(['a missing_key']);
    expect(read('b=+x+', { b: toText })).toEqual({ b: ' x ' });
  });

  test('a group with only blanks is missing, and a required one names its fields', () => {
    const address = toObjectOf({ street: toText, main: toBoolean });
    expect(read('address.street=', { address: toOptional(address) })).toStrictEqual({});
    expect(read('address.street=', { address })).toEqual(['address.street missing_key']);
    expect(read('address.street=x', { address: toOptional(address) })).toEqual({
      address: { street: 'x', main: false },
    });
  });

  test('a blank key is no unknown key', () => {
    const strict = toObjectOf({ a: toText }, { unknownKeys: 'refuse' });
    expect([read('a=1&b=', strict), read('a=1&b=2', strict)]).toEqual([
      { a: '1' },
      ['b unknown_key'],
    ]);
  });

  test('an unchosen file is missing, and an empty one is not', () => {
    const shape = { one: n.optional(n.instanceOf(File)), many: n.arrayOf(n.instanceOf(File)) };
    for (const none of [new File([], ''), new Blob([])])
      expect(read(formOf(['one', none], ['many', none]), shape)).toStrictEqual({ many: [] });
    const empty = new File([], 'empty.txt');
    expect(read(formOf(['one', empty], ['many', empty]), shape)).toMatchObject({
      one: { name: 'empty.txt' },
      many: [{ name: 'empty.txt' }],
    });
  });
});

describe('what else stands for an empty field', () => {
  test.each([
    ['NaN', NaN, toInteger],
    ['an invalid date', new Date(NaN), c.toDate],
    ['one of another realm', runInNewContext('new Date(NaN)'), n.isDate],
    ['an empty Buffer', Buffer.alloc(0), n.isUint8Array],
  ])('%s is missing, at any depth', (_, empty, a) => {
    expect(read({ a: empty }, { a })).toEqual(['a missing_key']);
    const shape = { a: withDefault(a, 7), b: toArrayOf(a), c: toOptional(toObjectOf({ a })) };
    expect(read({ a: empty, b: [empty], c: { a: empty } }, shape)).toStrictEqual({ a: 7, b: [] });
  });

  test("a form library's FileList stands for its files, unless the list itself is wanted", () => {
    const listOf = (...files) => ({
      ...files,
      length: files.length,
      [Symbol.toStringTag]: 'FileList',
    });
    const [a, b] = [new File(['a'], 'a'), new File(['b'], 'b')];
    const isFile = n.instanceOf(File);
    const shape = { one: n.optional(isFile), many: n.arrayOf(isFile) };
    expect(read({ one: listOf(), many: listOf() }, shape)).toStrictEqual({ many: [] });
    const { one, many } = read({ one: listOf(a), many: listOf(a, b) }, shape);
    expect([one, ...many].map(({ name }) => name)).toEqual(['a', 'a', 'b']);
    expect(read({ one: listOf(a, b) }, shape)).toEqual(['one wrong_type']);
    const none = listOf();
    expect(read({ none }, { none: (value) => value?.length === 0 }).none).toBe(none);
  });

  test('zero, false, a date and a byte are values', () => {
    const form = { a: 0, b: false, c: new Date(0), d: Buffer.from([0]) };
    expect(read(form, n.isUnknown)).toStrictEqual(form);
  });
});

describe('literals', () => {
  const [yes, no] = [n.literal(true), n.literal(false)];

  test.each([
    ['a=on', yes, true],
    ['a=on', n.isTrue, true],
    ['a=0&a=1', n.withMessage(yes, 'Accept'), true],
    ['', n.isFalse, false],
    ['', n.isUnion(yes, no), false],
    ['a=2', n.literal(1, 2), 2],
    ['a=-1.5', n.optional(n.isUnion(n.literal(-1.5), n.literal('x'))), -1.5],
    ['a=2', n.literal(2n), 2n],
    ['a=1', n.literal(1, '1'), '1'],
    ['a=1', n.literal(true, 1), 1],
    ['a=1&a=2', n.arrayOf(n.literal(1, 2)), [1, 2]],
    ['a=2', c.withFallback(n.literal(1, 2), 1), 2],
    ['a=0', n.isUnion(n.literal(0), n.isEmail), 0],
    ['a=1', n.isUnion(n.literal(1), n.isString), '1'],
    ['a=0', c.toUnion(no, toInteger), 0],
    ['a=1', c.toUnion(n.literal(1), texts), ['1']],
    ['a=all', n.isUnion(n.literal('all', 1), n.isArray), 'all'],
  ])('%j is read (%#)', (form, a, value) => expect(read(form, { a })).toEqual({ a: value }));

  test.each([
    ['', yes, 'missing_key'],
    ['a=off', yes, 'wrong_value'],
    ['a=3', n.literal(1, 2), 'wrong_value'],
    ['a=on', n.literal(1, 2), 'wrong_value'],
    ['a=1&a=2', n.literal(1, 2), 'wrong_value'],
    ['a=2', n.isNumber, 'wrong_type'],
  ])('%j is refused (%#)', (form, a, code) => expect(read(form, { a })).toEqual([`a ${code}`]));
});

describe('line breaks', () => {
  const toNote = toObjectOf({ text: n.refine(n.isString, n.maxLength(5)), more: texts });
  const form = { text: 'ab\r\ncd', 'more[]': 'a\rb\n\r\n' };

  test('stay as they were sent, unless they are to be read as \\n', () => {
    expect(read(form, toNote)).toEqual(['text failed_rule']);
    expect(read(form, toNote, { lineBreaks: 'lf' })).toEqual({
      text: 'ab\ncd',
      more: ['a\nb\n\n'],
    });
  });

  test('a derived converter keeps the option', () => {
    const toText = n.pick(fromForm(toNote, { lineBreaks: 'lf' }), ['text']);
    expect(c.convert(form, toText)).toEqual({ text: 'ab\ncd' });
  });
});

describe('checkboxes', () => {
  test.each([
    ['', toBoolean, false],
    ['a=on', toBoolean, true],
    ['a=0', toBoolean, false],
    ['a=0&a=1', toBoolean, true],
    ['a=&a=on', toBoolean, true],
    ['a=1&a=0', toOptional(toBoolean), false],
    ['', toOptional(toBoolean), undefined],
    ['', withDefault(toBoolean, true), true],
    ['', n.withMessage(c.transform(toBoolean, Number), 'x'), 0],
    ['', c.toLazy(() => toBoolean), false],
    ['a[0]=on&a[2]=on', toArrayOf(toBoolean), [true, false, true]],
    ['a[0]=0&a[0]=1&a[1]=0', toArrayOf(toBoolean), [true, false]],
    ['a[1]=on', c.toTupleOf([toBoolean, toBoolean, toBoolean]), [false, true, false]],
    ['a.x=0&a.x=1&a.y=0', c.toRecordOf(toText, toBoolean), { x: true, y: false }],
  ])('%j (%#)', (form, a, value) => expect(read(form, { a })).toEqual({ a: value }));

  test('partial makes one optional, for a form that changes only some fields', () => {
    const toFlags = toObjectOf({ a: toBoolean, b: texts });
    expect(c.convert({}, n.partial(fromForm(toFlags)))).toStrictEqual({});
    expect(read('', n.required(n.partial(toFlags)))).toEqual({ a: false, b: [] });
  });

  test('one that must be checked fails when it is not', () =>
    expect(read('', { terms: c.pipe(toBoolean, n.literal(true)) })).toEqual(['terms wrong_value']));

  test('elsewhere, a repeated name is refused', () => {
    expect(read('a=1&a=2&b=x&b=y', { a: toInteger, b: n.isString })).toEqual([
      'a not_convertible',
      'b wrong_type',
    ]);
  });
});

describe('lists', () => {
  test.each([
    ['', texts, []],
    ['a=', n.arrayOf(n.isString), []],
    ['', n.isArray, []],
    ['a=x', n.isArray, ['x']],
    ['a=', c.splitBy(',', c.trimmed), []],
    ['a=x,y', c.splitBy(',', c.trimmed), ['x', 'y']],
    ['a=[1]', c.fromJson(toArrayOf(toInteger)), [1]],
    ['', toOptional(texts), undefined],
    ['a[]=', withDefault(texts, ['all']), ['all']],
    ['a=x', texts, ['x']],
    ['a=x&a=&a=y', texts, ['x', 'y']],
    ['a[]=&a[]=x&a=y', texts, ['x', 'y']],
    ['a[10]=z&a[2]=y&a.0=x', texts, ['x', 'y', 'z']],
    ['a=1&a=&a=3', toArrayOf(withDefault(toInteger, 0)), [1, 0, 3]],
    ['a[0][]=x&a[1][]=y&a[1][]=z', toArrayOf(texts), [['x'], ['y', 'z']]],
    ['a[1]=2', c.toTupleOf([withDefault(toInteger, 0), toInteger]), [0, 2]],
    ['a=x&a=', n.tupleOf([n.isString, n.exactOptional(n.isString)]), ['x']],
    ['a[0].sku=x&a[0].count=&a[1][sku]=&a[1][count]=', lines, [{ sku: 'x', count: 1 }]],
  ])('%j (%#)', (form, a, value) => expect(read(form, { a })).toEqual({ a: value }));

  test('an issue has the index of the field, though rows before it are gone', () => {
    const form = 'a[0].sku=&a[3].sku=x&a[7].count=2&b=&b=x';
    expect(read(form, { a: lines, b: toArrayOf(toInteger) })).toEqual([
      'a.7.sku missing_key',
      'b.1 not_convertible',
    ]);
  });

  test('numbers are keys where a record is wanted, however large', () => {
    const count = c.toRecordOf(toText, toInteger);
    expect(read('count[90210555]=2&count[7]=', { count })).toEqual({ count: { 90210555: 2 } });
  });

  test('named fields are no list', () =>
    expect(read('a.x=1', { a: texts })).toEqual(['a wrong_type']));
});

describe('sources', () => {
  const shape = { id: toInteger, gift: toBoolean, tags: texts, lines };
  const order = { id: 1, gift: false, tags: ['x'], lines: [{ sku: 'a', count: 1 }] };

  test.each([
    ['flat', { id: '1', 'tags[]': ['x'], 'lines[0].sku': 'a' }],
    ['with every value in a list', { id: ['1'], tags: ['x'], 'lines[0].sku': ['a'] }],
    ['nested', { id: 1, gift: false, tags: 'x', lines: [{ sku: 'a', count: '' }, { sku: '' }] }],
    ['nested, with indexes as keys', { id: '1', tags: { 30: 'x' }, lines: { 21: { sku: 'a' } } }],
  ])('an object that is %s is read and left alone', (_, form) => {
    const before = structuredClone(form);
    expect([read(form, shape), form]).toEqual([order, before]);
  });

  test('null and an empty array are values', () => {
    const shape = { a: c.toNullable(toInteger), b: withDefault(texts, ['x']) };
    expect(read({ a: null, b: [] }, shape)).toEqual({ a: null, b: [] });
  });

  test('what is no form is refused, and not read as empty', () => {
    for (const form of [
      undefined,
      null,
      1,
      [],
      new Map(),
      new Headers(),
      Promise.resolve({}),
      { then() {} },
      new URL('x:y'),
      new Request('http://127.0.0.1/'),
    ])
      expect(read(form, { a: toBoolean })).toEqual([' wrong_type']);
  });

  test("React Native's FormData is read, and one that hides its entries is refused", () => {
    class Native {
      _parts = [];
      append(name, value) {
        this._parts.push([name, value]);
      }
    }
    const form = new Native();
    form.append('id', '7');
    form.append('photos', { uri: 'file:///a.jpg' });
    const toPost = toObjectOf({
      id: withDefault(toInteger, 0),
      photos: withDefault(toArrayOf(n.objectOf({ uri: n.isString })), []),
    });
    const post = { id: 7, photos: [{ uri: 'file:///a.jpg' }] };
    expect([read(form, toPost), c.convert(form, toPost)]).toEqual([post, post]);
    const hidden = Object.create({ append() {}, getAll() {} });
    expect([read(hidden, toPost), tryConvert(hidden, toPost).ok]).toEqual([[' wrong_type'], false]);
  });

  test('recursive shapes end, on missing, shared and cyclic values too', () => {
    const branch = c.toLazy(() => tree);
    const tree = toObjectOf({
      open: toBoolean,
      left: toOptional(branch),
      right: toOptional(branch),
    });
    expect(read('left.right.open=on', tree)).toEqual({
      open: false,
      left: { open: false, right: { open: true } },
    });
    const endless = toObjectOf({ next: c.toNullable(c.toLazy(() => endless)) });
    expect(read('', endless)).toEqual(['next missing_key']);
    let shared = { open: 'on' };
    for (let level = 0; level < 30; level++) shared = { left: shared, right: shared };
    expect(read(shared, tree).open).toBe(false);
    const cycle = {};
    cycle.left = cycle.right = cycle;
    expect(read(cycle, tree)).toEqual([expect.stringContaining('too_deep')]);
  });

  test('a form inside an object has its issues below its key', () => {
    const request = toObjectOf({ body: fromForm(toObjectOf({ a: toArrayOf(toInteger) })) });
    expect(tryConvert({ body: { 'a[4]': 'x' } }, request).issues[0].path).toEqual(['body', 'a', 4]);
  });

  test('misuse is a TypeError', () => {
    expect(() => fromForm({ a: toText })).toThrow('fromForm needs');
    expect(() => fromForm(toText, { lineBreaks: '\n' })).toThrow('needs lineBreaks of keep or lf');
  });
});
