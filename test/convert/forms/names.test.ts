import fc from 'fast-check';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { fromForm, toArrayOf, toBoolean, toObjectOf, toText, tryConvert } from 'narrowly/convert';
import { describe, expect, test } from 'vitest';
import { formOf, read } from './read.js';

const texts = toArrayOf(toText);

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

describe('names that a shape has no use for', () => {
  const other = toText;

  test.each(['x=1&x.a=2', 'x.a=2&x=1', 'x[]=1&x[0]=2', 'x[][a]=1', 'x.a=1&x.a.b=2', 'x[0][][a]=1'])(
    '%s does harm only where it would be kept or refused',
    (names) => {
      const form = `other=a&${names}`;
      expect(read(form, { other })).toEqual({ other: 'a' });
      expect(read(form, c.stripped(n.objectOf({ other: n.isString })))).toEqual({ other: 'a' });
      for (const shape of [
        toObjectOf({ other }, { unknownKeys: 'keep' }),
        toObjectOf({ other }, { unknownKeys: 'refuse' }),
        n.strictObjectOf({ other: n.isString }),
        c.toRecordOf(toText, n.isUnknown),
        toObjectOf({ other, x: n.isUnknown }),
      ])
        expect(read(form, shape)).toEqual([expect.stringMatching(/^x\S* wrong_key$/)]);
    },
  );

  test.each([
    ['t=hi&t.dir=ltr', toText, 'hi'],
    ['t.dir=ltr&t=hi', n.refine(n.isString, n.minLength(1)), 'hi'],
    ['t=hi&t.dir=ltr', n.isUnion(n.isEmail, n.isString), 'hi'],
    ['t=&t.dir=ltr', n.optional(n.isString), undefined],
    ['t=a&t.dir=ltr&t=b&t.dir=rtl', texts, ['a', 'b']],
    ['t=a&t.dir=ltr', n.isArray, ['a']],
    ['t[0]=a&t[0].dir=ltr', texts, ['a']],
    ['t=hi&t.dir=ltr', toObjectOf({ dir: toText }), { dir: 'ltr' }],
    ['t=&t.dir=ltr', (value) => n.isRecord(value), { dir: 'ltr' }],
  ])('%s is read as the field wants (%#)', (form, t, value) =>
    expect(read(form, { t })).toEqual({ t: value }),
  );

  test('what a field would read is never dropped', () => {
    expect(read('t=hi&t.dir=ltr', { t: n.isEmail })).toEqual(['t wrong_type']);
    expect(read('t.dir=ltr', { t: c.toOptional(toText) })).toEqual(['t not_convertible']);
    expect(read('t=&t[0]=on', { t: toBoolean })).toEqual(['t not_convertible']);
    for (const form of ['t=a&t[0]=b', 't=a&t[][b]=c'])
      for (const t of [texts, toText]) expect(read(form, { t })).toEqual(['t wrong_key']);
    expect(read('t=hi&t.dir=ltr', n.strictObjectOf({ t: n.isString }))).toEqual(['t wrong_key']);
  });

  test("React's own fields are dropped, unless the shape lists them", () => {
    const form = '$ACTION_REF_1=&$ACTION_1:0={}&$ACTION_KEY=k&$ACTION_ID_a=1&$ACTIONS=a';
    for (const shape of [n.strictObjectOf({ $ACTIONS: n.isString }), c.toRecordOf(toText, toText)])
      expect(read(form, shape)).toEqual({ $ACTIONS: 'a' });
    expect(read(form, { $ACTION_KEY: toText })).toEqual({ $ACTION_KEY: 'k' });
  });
});

describe('what a framework has nested', () => {
  const holed = (index, item) => Object.assign([], { [index]: item });

  test('an array with holes is read as its names would be, at any depth', () => {
    const far = holed(20_000, 'x');
    for (const [a, path] of [
      [far, 'a'],
      [{ b: far }, 'a.b'],
      [[{ b: [far] }], 'a.0.b.0'],
      [Array(20_000), 'a'],
    ])
      for (const shape of [{ a: n.isUnknown }, {}])
        expect(read({ a }, shape)).toEqual([`${path} wrong_key`]);
    expect(read({ a: far }, { a: c.toRecordOf(toText, toText) })).toEqual({ a: { 20000: 'x' } });
    expect(read({ a: { b: holed(9000, 'x') } }, n.isUnknown)).toEqual({ a: { b: ['x'] } });
    expect(read({ a: holed(2, 'on') }, { a: toArrayOf(toBoolean) }).a).toEqual([
      false,
      false,
      true,
    ]);
  });

  test("an array's other keys are no fields", () =>
    expect(read({ a: /x(y)/.exec('xy') }, { a: texts })).toEqual({ a: ['xy', 'y'] }));

  test('a list with no gaps may be long, with indexes too', () => {
    const form = Object.fromEntries(Array.from({ length: 10_002 }, (_, at) => [`a[${at}]`, 'x']));
    expect(read(form, { a: texts }).a).toHaveLength(10_002);
    delete form['a[5]'];
    expect(read(form, { a: texts })).toEqual(['a wrong_key']);
  });

  test('its levels count with those of the name', () => {
    const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, 'x');
    const [object, array] = [(a) => ({ a }), (item) => [item]];
    for (const shape of [{ a: n.isUnknown }, {}]) {
      expect(read({ 'a.a': nest(30, object) }, shape)).not.toBeInstanceOf(Array);
      for (const value of [nest(31, object), nest(32, array), nest(20_000, object)])
        expect(read({ 'a.a': value }, shape)).toEqual(['a too_deep']);
    }
  });

  test('an object that the shape does not look into is passed on as it is', () => {
    const a = { text: ' ', count: NaN, byId: { 90210555: 'x' } };
    a.self = a;
    expect(read({ a }, { a: n.isRecord }).a).toBe(a);
  });

  test('joins the names that were left flat, and is not changed', () => {
    const entries = [
      ['a', [{ b: ['1'] }]],
      ['a[0].b', '2'],
      ['c', { d: '3' }],
      ['c.e', '4'],
    ];
    const before = structuredClone(entries);
    expect(read(Object.fromEntries(entries), n.isUnknown)).toEqual({
      a: [{ b: ['1', '2'] }],
      c: { d: '3', e: '4' },
    });
    expect(read(Object.fromEntries([...entries].reverse()), n.isUnknown)).toEqual({
      a: [{ b: ['2', '1'] }],
      c: { d: '3', e: '4' },
    });
    expect(entries).toEqual(before);
  });
});
