import { File } from 'node:buffer';
import fc from 'fast-check';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import {
  fromEnv,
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

/** The value, or each issue as `path code`. */
function read(form, shape) {
  const converter = typeof shape === 'function' || shape['~convert'] ? shape : toObjectOf(shape);
  const result = tryConvert(
    typeof form === 'string' ? new URLSearchParams(form) : form,
    fromForm(converter),
  );
  return result.ok
    ? result.value
    : result.issues.map(({ path, code }) => `${path.join('.')} ${code}`);
}
function formOf(...entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}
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

describe('unions', () => {
  const card = toObjectOf({ kind: n.literal('card'), save: toBoolean, pin: toInteger });
  const bank = toObjectOf({ kind: n.literal('bank'), owners: texts }, { unknownKeys: 'refuse' });

  test('the tag picks the member whose checkboxes and lists count', () => {
    const payment = c.toUnion(card, bank);
    expect(read('kind=card&pin=1', payment)).toEqual({ kind: 'card', save: false, pin: 1 });
    expect(read('kind=bank&owners=x&pin=', payment)).toEqual({ kind: 'bank', owners: ['x'] });
    expect(read('kind=card&pin=x', payment)).toEqual(['pin not_convertible']);
    expect(read('kind=cash', payment)).toEqual(['kind wrong_tag']);
  });

  test('with no tag, the first member that passes does', () => {
    const contact = c.toUnion(
      toObjectOf({ phone: toText }),
      toObjectOf({ emails: texts, html: toBoolean }),
    );
    expect(read('phone=&emails=x', contact)).toEqual({ emails: ['x'], html: false });
  });

  test('a lone value is a list only if it has to be', () => {
    const a = n.isUnion(n.arrayOf(n.isString), n.literal('all'));
    expect(['a=all', 'a=x', 'a=x&a=y'].map((form) => read(form, { a }).a)).toEqual([
      'all',
      ['x'],
      ['x', 'y'],
    ]);
  });

  test('an intersection has the fields of all its members', () => {
    const both = n.isIntersection(
      n.objectOf({ a: n.isString }),
      n.objectOf({ b: n.arrayOf(n.isString) }),
    );
    expect(read('a=x&b=y', both)).toEqual({ a: 'x', b: ['y'] });
  });
});

describe('names', () => {
  test('nest as they were sent where nothing says otherwise', () => {
    expect(read('a.b[c]=1&d[]=2&e[1]=4&e[0]=3&f=5&f=6&g=', n.isUnknown)).toStrictEqual({
      a: { b: { c: '1' } },
      d: ['2'],
      e: ['3', '4'],
      f: ['5', '6'],
    });
  });

  test.each(['a[', 'a]', 'a..b', '.a', 'a.', '[a]', 'a[b]c', 'a[[b]]', '', 'ctl00$x:y'])(
    '%j is one key',
    (name) => expect(read({ [name]: 'x' }, n.isUnknown)).toEqual({ [name]: 'x' }),
  );

  test('a name that the shape lists is not taken apart', () => {
    const shape = { 'hub.mode': toText, 'ids[]': texts };
    expect(read('hub.mode=x&ids[]=1', shape)).toEqual({ 'hub.mode': 'x', 'ids[]': ['1'] });
  });

  test.each([
    ['a=1&a.b=2', 'a'],
    ['a.b=2&a=1', 'a'],
    ['a[]=1&a[0]=2', 'a'],
    ['a[0].b.c=1&a[0][b]=2', 'a.0.b'],
    ['a[][b]=1', 'a'],
  ])('%s is refused at %s', (form, path) =>
    expect(read(form, n.isUnknown)).toEqual([`${path} wrong_key`]),
  );

  test('a contradiction is worded without the values, and a blank is none', () => {
    const { issues } = tryConvert({ a: 'secret', 'a.b': 'secret' }, fromForm(n.isUnknown));
    expect(issues[0].message).toBe('Expected either a value or nested fields at a, got string');
    for (const form of ['a=&a.b=2', 'a.b=2&a='])
      expect(read(form, n.isUnknown)).toEqual({ a: { b: '2' } });
  });

  test('nesting and indexes have limits', () => {
    const deep = (levels) => ({ [`a${'.a'.repeat(levels - 1)}[]`]: 'x' });
    expect(read(deep(32), n.isUnknown)).toHaveProperty('a');
    for (const levels of [33, 1e6]) expect(read(deep(levels), n.isUnknown)).toEqual(['a too_deep']);
    expect(read('a[10000]=x', { a: texts })).toEqual({ a: ['x'] });
    for (const index of ['10001', '4294967294', '9'.repeat(400)])
      for (const a of [texts, n.isUnknown])
        expect(read(`a[${index}]=x`, { a })).toEqual(['a wrong_key']);
    const grid = toArrayOf(toArrayOf(toBoolean));
    expect(read('a[0][9000]=on&a[1][9000]=on', { a: grid })).toEqual(['a.1 wrong_key']);
    expect(read({ a: Array(20_000).fill('x') }, { a: texts }).a).toHaveLength(20_000);
  });

  test('no name changes a prototype', () => {
    const names = [
      '__proto__.x',
      '__proto__[x]',
      'a[__proto__][x]',
      'constructor.prototype.x',
      'toString[]',
    ];
    const kept = toObjectOf({ a: n.optional(n.isRecord) }, { unknownKeys: 'keep' });
    for (const name of names) {
      for (const converter of [n.isUnknown, kept, c.toRecordOf(toText, n.isUnknown)]) {
        const value = read(`${name}=1`, converter);
        expect(JSON.stringify(value)).toContain('"1"');
        expect([Object.getPrototypeOf(value), value.x, value.a?.x]).toEqual([
          Object.prototype,
          undefined,
          undefined,
        ]);
      }
    }
    expect(read('', { constructor: toBoolean, toString: texts })).toEqual({
      constructor: false,
      toString: [],
    });
  });

  test('any nested value survives being written as names, in any order', () => {
    const key = fc.constantFrom('a', 'b-c', 'é', 'length', 'valueOf');
    const { object } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, fc.constantFrom('x', '0', ' y'), tie('object'), tie('list')),
      list: fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
      object: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3 }),
    }));
    fc.assert(
      fc.property(object, fc.infiniteStream(fc.boolean()), (value, coins) => {
        const entries = [];
        const write = (name, part) => {
          if (typeof part === 'string')
            return entries[coins.next().value ? 'push' : 'unshift']([name, part]);
          for (const [key, inner] of Object.entries(part))
            write(coins.next().value ? `${name}.${key}` : `${name}[${key}]`, inner);
        };
        for (const [name, part] of Object.entries(value)) write(name, part);
        for (const form of [
          new URLSearchParams(entries),
          formOf(...entries),
          Object.fromEntries(entries),
        ])
          expect(read(form, n.isUnknown)).toEqual(value);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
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
    expect(() => fromEnv(undefined)).toThrow('fromEnv needs');
  });
});

describe('fromEnv', () => {
  const toConfig = fromEnv(
    toObjectOf({ HOST: toText, PORT: withDefault(toInteger, 3000), KEY: toOptional(toText) }),
  );

  test('a blank variable is missing', () => {
    const env = Object.freeze({ HOST: 'a', PORT: '', KEY: ' \r' });
    expect(c.convert(env, toConfig)).toStrictEqual({ HOST: 'a', PORT: 3000 });
    expect(() => c.convert({ HOST: '' }, toConfig, { label: 'env' })).toThrow(
      'Expected text at env.HOST, got nothing',
    );
  });

  test('nothing nests, and a missing flag is not false', () => {
    expect(c.convert({ 'a.b': '1', c: '' }, fromEnv(c.toRecordOf(toText, toInteger)))).toEqual({
      'a.b': 1,
    });
    expect(tryConvert({}, fromEnv(toObjectOf({ DEBUG: toBoolean }))).ok).toBe(false);
  });

  test('reads process.env, and one that ignores letter case as on Windows', () => {
    const toPath = fromEnv(toObjectOf({ PATH: toText }));
    expect(c.convert(process.env, toPath)).toEqual({ PATH: process.env.PATH });
    const isPath = (name) => /^path$/i.test(String(name));
    const windows = new Proxy(
      { Path: 'C:' },
      { has: (_, name) => isPath(name), get: (_, name) => (isPath(name) ? 'C:' : undefined) },
    );
    expect(c.convert(windows, toPath)).toEqual({ PATH: 'C:' });
  });

  test('refuses what is no record', () => {
    for (const env of [undefined, 'PORT=1', new Map()])
      expect(tryConvert(env, toConfig).issues[0].code).toBe('wrong_type');
  });
});
