import * as n from 'narrowly';
import { isInteger, isNumber, isString, literal, objectOf, optional } from 'narrowly';
import * as c from 'narrowly/convert';
import { describe, expect, test } from 'vitest';
import * as released from '../released/narrowly-0.1.0.mjs';

const isUser = objectOf({ id: isInteger, name: isString, nick: optional(isString) });
const isNamed = n.refine(
  isUser,
  n.withMessage((user) => user.name !== user.nick, 'The same name'),
);
const RULES = /needs an object without rules/;

describe('listed keys', () => {
  test('only they change', () => {
    const isDraft = n.partial(isUser, ['id']);
    expect([{ name: 'a' }, { id: 1 }, { id: 'x', name: 'a' }].map(isDraft)).toEqual([
      true,
      false,
      false,
    ]);
    const isFull = n.required(n.partial(isUser), ['nick']);
    expect([{ nick: 'a' }, {}, { nick: undefined }].map(isFull)).toEqual([true, false, false]);
    expect(n.partial(isUser, [])({})).toBe(false);
  });

  test.each(['partial', 'exactPartial', 'required'])(
    '%s names a wrong key, and suits map',
    (name) => {
      expect(() => n[name](isUser, ['age'])).toThrow(
        `${name} needs keys of the guard, and age is not one`,
      );
      expect(() => n[name](isUser, 'id')).toThrow(`${name} needs an array of keys`);
      expect([isUser, isUser].map(n[name]).map(n.typeText)).toEqual(
        Array(2).fill(n.typeText(n[name](isUser))),
      );
    },
  );

  test('exactPartial refuses undefined, except where it passed before', () => {
    expect([{}, { id: undefined }, { nick: undefined }].map(n.exactPartial(isUser))).toEqual([
      true,
      false,
      true,
    ]);
  });
});

describe('rules about the whole object', () => {
  test('extend keeps them, from either side', () => {
    const isAged = objectOf({ age: isNumber });
    for (const guard of [n.extend(isNamed, { age: isNumber }), n.extend(isAged, isNamed)]) {
      expect(guard({ id: 1, name: 'a', age: 3 })).toBe(true);
      expect(guard({ id: 1, name: 'a' })).toBe(false);
      expect(n.explain({ id: 1, name: 'a', nick: 'a', age: 3 }, guard)[0].message).toBe(
        'The same name',
      );
    }
  });

  test('required keeps them, and keyOf sees past them', () => {
    expect(
      ['a', 'b', undefined].map((nick) => n.required(isNamed)({ id: 1, name: 'a', nick })),
    ).toEqual([false, true, false]);
    expect(['id', 'age'].map(n.keyOf(isNamed))).toEqual([true, false]);
  });

  test.each([isNamed, n.named(isNamed, 'User'), n.isIntersection(isUser, isNamed)])(
    'they are never lost in silence (%#)',
    (guard) => {
      for (const derive of [
        (g) => n.pick(g, ['id']),
        (g) => n.omit(g, ['id']),
        n.partial,
        n.shapeOf,
      ])
        expect(() => derive(guard)).toThrow(RULES);
    },
  );
});

describe('unions, intersections and lazy guards', () => {
  const isShape = n.isUnion(
    n.strictObjectOf({ kind: literal('dot'), id: isNumber }),
    objectOf({ kind: literal('line'), id: isNumber, size: isNumber }),
  );

  test('each member of a union is derived', () => {
    const values = [
      { kind: 'dot' },
      { kind: 'dot', id: 1 },
      { kind: 'line', size: 1 },
      { kind: 'line' },
    ];
    expect(values.map(n.omit(isShape, ['id']))).toEqual([true, false, true, false]);
    expect(values.map(n.partial(isShape))).toEqual([true, true, true, true]);
    expect(n.extend(isShape, { id: isString })({ kind: 'dot', id: 'a' })).toBe(true);
    expect(['kind', 'id', 'size'].map(n.keyOf(isShape))).toEqual([true, true, false]);
    expect(() => n.shapeOf(isShape)).toThrow('a union has a shape for each member');
    expect(() => n.partial(n.isUnion(isUser, n.isDate))).toThrow('got one of kind type');
  });

  test('a key of an intersection keeps all of its guards', () => {
    const isBoth = n.isIntersection(
      n.isPlainObject,
      isUser,
      objectOf({ id: n.isPositiveNumber, age: isNumber }),
    );
    expect(
      [{ id: 1 }, { id: -1 }, { id: 1.5 }, Object.create({ id: 1 })].map(n.pick(isBoth, ['id'])),
    ).toEqual([true, false, false, false]);
    expect([1, -1, 1.5].map(n.shapeOf(isBoth).id)).toEqual([true, false, false]);
    const isRenamed = n.extend(isBoth, { id: isString });
    expect(isRenamed({ id: 'a', name: 'a', age: 1 })).toBe(true);
    expect(n.explain({ id: 1, name: 'a', age: 1 }, isRenamed)).toHaveLength(1);
  });

  test('a lazy guard is not looked up before its first use', () => {
    const isTree = objectOf({
      id: isNumber,
      kid: optional(
        n.omit(
          n.lazy(() => isTree),
          ['id'],
        ),
      ),
    });
    expect(
      [
        { id: 1, kid: { kid: {} } },
        { id: 1, kid: { kid: 2 } },
      ].map(isTree),
    ).toEqual([true, false]);
    expect(Object.keys(n.shapeOf(n.lazy(() => isUser)))).toEqual(['id', 'name', 'nick']);
  });

  test('guards from the first release are derived too', () => {
    const { isUnion, lazy, refine } = released;
    const isOld = refine(
      lazy(() => isUnion(released.objectOf({ a: released.isNumber }))),
      ({ a }) => a > 0,
    );
    expect(
      [{ a: 1, b: '' }, { a: 0, b: '' }, { a: 1 }].map(n.extend(isOld, { b: isString })),
    ).toEqual([true, false, false]);
  });
});

describe('converters', () => {
  const shape = {
    page: c.withDefault(c.toInteger, 1),
    q: c.trimmed,
    size: c.toOptional(c.toInteger),
  };
  const toQuery = c.toObjectOf(shape);
  const codesOf = (value, converter) =>
    c.tryConvert(value, converter).issues?.map(({ code, path }) => `${code} ${path}`);

  test('are derived as guards are', () => {
    expect(c.convert({ q: 1 }, n.pick(toQuery, ['page']))).toEqual({ page: 1 });
    expect(c.convert({ q: ' a ', page: '2' }, n.omit(toQuery, ['page']))).toEqual({ q: 'a' });
    expect(c.convert({}, n.partial(toQuery))).toEqual({});
    expect(c.convert({}, n.exactPartial(toQuery))).toEqual({});
    expect(c.convert({}, n.partial(toQuery, ['q']))).toEqual({ page: 1 });
    expect(codesOf({ q: '' }, n.required(toQuery))).toEqual(['missing_key size']);
    expect(
      c.convert({ q: '7', id: 1 }, n.extend(toQuery, { q: c.toNumber, id: isInteger })),
    ).toEqual({ page: 1, q: 7, id: 1 });
  });

  test('keep what becomes of other keys, their rules and their wrappers', () => {
    const toStrict = c.toObjectOf(shape, { unknownKeys: 'refuse' });
    expect(codesOf({ q: '' }, n.pick(toStrict, ['page']))).toEqual(['unknown_key q']);
    expect(codesOf({ q: '', x: 1 }, n.extend(c.toObjectOf({}), toStrict))).toEqual([
      'unknown_key x',
    ]);
    const toRuled = c.pipe(toQuery, ({ q }) => q !== '');
    expect(codesOf({ q: ' ', id: 1 }, n.extend(toRuled, { id: isInteger }))).toEqual([
      'failed_rule ',
    ]);
    expect(() => n.partial(toRuled)).toThrow(RULES);
    expect(
      c.convert(new URLSearchParams('page=&q=a'), n.pick(c.fromForm(toQuery), ['page'])),
    ).toEqual({ page: 1 });
    expect(c.convert({ id: 1, name: 'a' }, n.pick(c.stripped(isUser), ['id']))).toEqual({ id: 1 });
  });

  test('and say so where a guard would have to convert', () => {
    expect(() => n.extend(isUser, toQuery)).toThrow(
      'extend needs a converter to add a converter to',
    );
    expect(() => n.extend(isUser, shape)).toThrow('extend page needs a guard, got a converter');
    expect(() => n.pick(c.toInteger, [])).toThrow('pick needs a converter made by toObjectOf');
  });
});
