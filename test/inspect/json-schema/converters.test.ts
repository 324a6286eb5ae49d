import Ajv2020 from 'ajv/dist/2020.js';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { pipe, toInteger, toObjectOf, toText, withDefault } from 'narrowly/convert';
import { expect, test } from 'vitest';

const side = (converter, io) => ({ ...n.toJsonSchema(converter, { io }), $schema: undefined });
const [INTEGER, STRING] = [{ type: 'integer' }, { type: 'string' }];
const INTEGERS = { type: 'array', items: INTEGER };
const BY_INTEGER = {
  type: 'object',
  propertyNames: { ...STRING, pattern: '^(?:0|-?[1-9]\\d*)$' },
  additionalProperties: STRING,
};
const DATE = { ...STRING, format: 'date-time' };
const digits = (pattern = '^-?\\d+$') => ({ ...STRING, pattern });
const whole = (pattern, bounds) => ({ ...digits(pattern), type: ['string', 'integer'], ...bounds });
const EPOCH = '1970-01-01T00:00:00.000Z';
const toLength = c.transform(toText, (text) => text.length);

test.each([
  [toInteger, INTEGER, INTEGER],
  [c.toNullable(c.toBoolean), { type: ['boolean', 'null'] }, { type: ['boolean', 'null'] }],
  [c.toNumberIn({ decimal: ',' }), { type: ['string', 'number'] }, { type: 'number' }],
  [c.splitBy(',', toInteger), STRING, INTEGERS],
  [c.fromJson(c.toArrayOf(toInteger)), STRING, INTEGERS],
  [pipe(toInteger, n.atLeast(1)), { ...INTEGER, minimum: 1 }, { ...INTEGER, minimum: 1 }],
  [
    pipe(c.trimmed, c.lowerCased, n.isEmail),
    { ...STRING, format: 'email' },
    { ...STRING, format: 'email' },
  ],
  [pipe(c.trimmed, toInteger, n.atMost(9)), STRING, { ...INTEGER, maximum: 9 }],
  [pipe(c.splitBy(',', toInteger), n.minLength(2)), STRING, { ...INTEGERS, minItems: 2 }],
  [pipe(toLength, n.isInteger), STRING, INTEGER],
  [withDefault(toInteger, 1), { ...INTEGER, default: 1 }, INTEGER],
  [c.withFallback(toInteger, 1), { ...INTEGER, default: 1 }, INTEGER],
  [withDefault(toInteger, Date.now), INTEGER, INTEGER],
  [withDefault(toInteger, null), INTEGER, { type: ['integer', 'null'] }],
  [withDefault(toInteger, 'all'), INTEGER, { anyOf: [INTEGER, { const: 'all' }] }],
  [withDefault(c.splitBy(',', toInteger), [1]), STRING, INTEGERS],
  [
    n.described(withDefault(toText, 'a'), 'Note'),
    { ...STRING, default: 'a', description: 'Note' },
    { ...STRING, description: 'Note' },
  ],
  [
    c.toTupleOf([toInteger, withDefault(toText, 'm')]),
    {
      type: 'array',
      prefixItems: [INTEGER, { ...STRING, default: 'm' }],
      items: false,
      minItems: 1,
    },
    { type: 'array', prefixItems: [INTEGER, STRING], items: false, minItems: 2 },
  ],
  [c.toRecordOf(toInteger, toText), BY_INTEGER, BY_INTEGER],
  [
    c.toRecordOf(c.lowerCased, c.splitBy(',', toInteger)),
    { type: 'object', additionalProperties: STRING },
    { type: 'object', additionalProperties: INTEGERS },
  ],
  [
    pipe(c.toArrayOf(toInteger), n.isNonEmptyArray),
    { ...INTEGERS, minItems: 1 },
    { ...INTEGERS, minItems: 1 },
  ],
  [c.toDate, DATE, DATE],
  [c.toDateIn({ order: 'dmy' }), STRING, DATE],
  [pipe(c.toDate, n.isValidDate, n.atLeast(new Date(0))), DATE, DATE],
  [withDefault(c.toDate, new Date(0)), { ...DATE, default: EPOCH }, DATE],
  [c.withDefaultInput(c.toDate, new Date(0)), { ...DATE, default: EPOCH }, DATE],
  [withDefault(c.toDate, new Date(NaN)), DATE, DATE],
  [
    c.withFallback(c.toArrayOf(c.toDate), [new Date(0)]),
    { type: 'array', items: DATE, default: [EPOCH] },
    { type: 'array', items: DATE },
  ],
  // As text, this default would stay text.
  [withDefault(n.isUnknown, new Date(0)), {}, {}],
  [c.toBigInt, whole(), digits()],
  [withDefault(c.toBigInt, 5n), { ...whole(), default: '5' }, digits()],
  [pipe(c.toBigInt, n.atLeast(0n)), whole('^\\d+$', { minimum: 0 }), digits('^\\d+$')],
  [
    pipe(withDefault(c.toBigInt, 1n), n.isPositiveBigInt, n.atMost(9n)),
    whole('^[1-9]\\d*$', { exclusiveMinimum: 0, maximum: 9, default: '1' }),
    digits('^[1-9]\\d*$'),
  ],
  [pipe(c.toBigInt, n.atMost(10n ** 400n)), whole(), digits()],
  [pipe(c.trimmed, c.toBigInt, n.lessThan(0n)), STRING, digits('^-[1-9]\\d*$')],
  [pipe(c.fromJson(c.toBigInt), n.atLeast(0n)), STRING, digits('^\\d+$')],
  [
    pipe(c.toNumberIn({ decimal: ',' }), n.atLeast(1)),
    { type: ['string', 'number'], minimum: 1 },
    { type: 'number', minimum: 1 },
  ],
  [
    pipe(
      toText,
      n.withMessage(
        c.checkAsync(async () => true),
        'Taken',
      ),
      n.minLength(1),
    ),
    { ...STRING, minLength: 1 },
    { ...STRING, minLength: 1 },
  ],
])('case %#', (converter, input, output) => {
  expect([side(converter, 'input'), side(converter, 'output')]).toEqual([input, output]);
});

test('a key is required on input just when leaving it out fails', () => {
  const shape = {
    plain: toInteger,
    optional: c.toOptional(toInteger),
    guard: n.optional(n.isString),
    anything: n.isUnknown,
    defaulted: withDefault(toInteger, 1),
    made: withDefault(toInteger, () => 1),
    fallback: c.withFallback(toInteger, 1),
    piped: pipe(withDefault(toInteger, 1), n.atLeast(1)),
    union: c.toUnion(c.toBoolean, withDefault(toInteger, 1)),
    checked: pipe(c.toOptional(toInteger), n.isNumber),
  };
  const results = Object.entries(shape).map(([key, part]) => [
    key,
    c.tryConvert({}, toObjectOf({ [key]: part })),
  ]);
  const keysWhere = (test) => results.filter(test).map(([key]) => key);
  expect(side(toObjectOf(shape), 'input').required).toEqual(keysWhere(([, { ok }]) => !ok));
  expect(side(toObjectOf(shape), 'output').required).toEqual(
    keysWhere(([key, { ok, value }]) => !ok || value[key] !== undefined),
  );
});

test('a form may leave out its checkboxes and lists', () => {
  const converter = c.fromForm(
    toObjectOf({
      name: toText,
      news: c.toBoolean,
      ids: c.toArrayOf(toInteger),
      tags: n.arrayOf(n.isString),
      options: toObjectOf({ dark: c.toBoolean }),
    }),
  );
  const output = c.convert(new URLSearchParams('name=a'), converter);
  expect(side(converter, 'input').required).toEqual(['name']);
  expect(side(converter, 'output').required).toEqual(Object.keys(output));
});

test('a converter from the released copy, which has no node, is opaque', () => {
  const old = { '~convert': toInteger['~convert'] };
  expect(() => side(toObjectOf({ a: old }), 'input')).toThrow('from an older version at a.');
  expect(side(n.described(old, { jsonSchema: INTEGER }), 'input')).toEqual(INTEGER);
});

test('an optional key does not offer the default that it never gets', () => {
  const converter = toObjectOf({ page: c.toOptional(withDefault(toInteger, 1)) });
  expect(c.convert({}, converter)).toEqual({});
  expect(side(converter, 'input').properties).toEqual({ page: INTEGER });
});

test.each([
  ['strip', undefined, false],
  ['keep', undefined, undefined],
  ['refuse', false, false],
])('unknownKeys: %s', (unknownKeys, input, output) => {
  const converter = toObjectOf({}, { unknownKeys });
  expect(['input', 'output'].map((io) => side(converter, io).additionalProperties)).toEqual([
    input,
    output,
  ]);
});

test('what stripped gives passes its output schema, and what it read does not', () => {
  const isPet = n.isUnion(
    n.objectOf({ kind: n.literal('cat') }),
    n.objectOf({ kind: n.literal('dog') }),
  );
  const isBoth = n.isIntersection(n.objectOf({ a: n.isNumber }), n.objectOf({ b: n.isNumber }));
  const isEither = n.isUnion(n.objectOf({ a: n.isNumber }), n.objectOf({ b: n.isNumber }));
  const converter = c.stripped(n.objectOf({ pets: n.arrayOf(isPet), both: isBoth, one: isEither }));
  const value = { pets: [{ kind: 'cat', age: 1 }], both: { a: 1, b: 2 }, one: { a: 1, b: 2 } };
  const passes = (io, data) => new Ajv2020().validate(side(converter, io), data);
  expect([
    passes('input', value),
    passes('output', value),
    passes('output', c.convert(value, converter)),
  ]).toEqual([true, false, true]);
});

test('a recursive converter is defined once, with its defaults', () => {
  const toTree = n.named(
    toObjectOf({ next: withDefault(c.toNullable(c.toLazy(() => toTree)), { next: null }) }),
    'Tree',
  );
  const { $defs, properties } = side(toTree, 'input');
  expect(Object.keys($defs)).toEqual(['Tree']);
  expect(properties.next).toEqual({
    anyOf: [{ $ref: '#/$defs/Tree' }, { type: 'null' }],
    default: { next: null },
  });
});

test('an output that JSON lacks is an error, until it is described', () => {
  expect(() => side(toObjectOf({ at: n.isDate }), 'output')).toThrow('cannot say Date at at.');
  expect(() => side(toLength, 'output')).toThrow('cannot say what a transform gives');
  expect(side(n.described(toLength, { jsonSchema: INTEGER }), 'output')).toEqual(INTEGER);
  expect(() => side(toText, 'both')).toThrow('needs input or output as io, got both');
});

test('the adapter converts, and describes both sides', () => {
  const converter = toObjectOf({ ids: c.splitBy(',', toInteger), at: c.toOptional(c.toDate) });
  const { validate, jsonSchema } = c.toStandardJsonConverter(converter)['~standard'];
  expect(validate({ ids: '1,2' })).toEqual({ value: { ids: [1, 2] } });
  expect(jsonSchema.input({ target: 'draft-07' }).properties.ids).toEqual(STRING);
  expect(jsonSchema.output({ target: 'draft-07' }).properties).toEqual({ ids: INTEGERS, at: DATE });
});

test('the bounds of a bigint never refuse what the converter takes, and hold for every number', () => {
  const ajv = new Ajv2020({ strict: false });
  const values = [-3, -2, -1, 0, 1, 2, 3];
  for (const rule of [n.atLeast, n.atMost, n.greaterThan, n.lessThan]) {
    for (const bound of [-2n, -1n, 0n, 1n]) {
      const converter = pipe(c.toBigInt, rule(bound));
      const [input, output] = ['input', 'output'].map((io) => ajv.compile(side(converter, io)));
      const good = values.filter((value) => c.tryConvert(value, converter).ok);
      expect(values.filter((value) => input(value))).toEqual(good);
      expect(good.filter((value) => !input(`${value}`) || !output(`${value}`))).toEqual([]);
    }
  }
});

test('a bound binds neither another member of a union nor the input of an earlier step', () => {
  const toEither = pipe(c.toUnion(c.toBigInt, toInteger), n.atLeast(0));
  expect(new Ajv2020({ strict: false }).validate(side(toEither, 'output'), '5')).toBe(true);
  const toCents = pipe(
    c.transform(c.toBigInt, (euros) => euros * 100n),
    c.toBigInt,
  );
  expect(side(pipe(c.toOptional(toCents), n.atLeast(100n)), 'input')).toEqual(whole());
});

test('a schema given for a date or a bigint replaces the text altogether', () => {
  const INT64 = { type: 'integer', format: 'int64' };
  const toId = n.described(pipe(n.named(c.toBigInt, 'Id'), n.atLeast(0n)), { jsonSchema: INT64 });
  expect(side(toId, 'output')).toEqual(INT64);
  expect(side(n.described(c.toDate, { jsonSchema: INTEGER }), 'output')).toEqual(INTEGER);
  expect(side(n.described(c.toDate, 'When'), 'output')).toEqual({ ...DATE, description: 'When' });
});

test('a default with a cycle is left out', () => {
  const loop = {};
  loop.self = loop;
  expect(side(withDefault(n.isUnknown, loop), 'input')).toEqual({});
});

test('an async check does not make an optional key required', () => {
  const name = pipe(
    c.toOptional(toText),
    c.checkAsync(async () => true),
  );
  expect(side(toObjectOf({ name }), 'input').required).toBeUndefined();
});

test("a form's schema does not plan each union of a reduce, which would take quadratic time", () => {
  const inner = n.isUnion(n.literal('a'), n.literal('b'));
  let plans = 0;
  Object.defineProperty(inner['~node'], 'members', { get: () => void plans++, enumerable: true });
  const converter = c.fromForm(c.toObjectOf({ size: n.isUnion(inner, n.literal('c')) }));
  expect(n.toJsonSchema(converter, { io: 'input' }).properties.size.enum).toEqual(['a', 'b', 'c']);
  expect(plans).toBe(0);
});
