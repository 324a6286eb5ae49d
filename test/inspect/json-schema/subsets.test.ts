// The lists here are from the providers' guides to structured outputs. Nothing uses the network.
import { betaStandardSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/beta/standard-schema';
import { jsonSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/json-schema';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import Fastify from 'fastify';
import * as n from 'narrowly';
import { arrayOf, described, isString, nullable, objectOf, refine, toJsonSchema } from 'narrowly';
import * as c from 'narrowly/convert';
import { standardResponsesFunction } from 'openai/helpers/standard-schema';
import { describe, expect, test } from 'vitest';

const words = (text) => text.split(' ');
const COMMON =
  'type enum const anyOf $ref properties required additionalProperties items title description pattern format minItems';
const FORMATS = 'date-time time date duration email hostname ipv4 ipv6 uuid';
const DOCUMENTED = {
  openai: {
    keywords: words(
      `${COMMON} multipleOf maximum exclusiveMaximum minimum exclusiveMinimum maxItems`,
    ),
    formats: words(FORMATS),
  },
  anthropic: { keywords: words(`${COMMON} default`), formats: words(`${FORMATS} uri`) },
};

/** Each way in which a schema leaves what the provider documents. */
function breaches(provider, { $defs, definitions, ...schema }) {
  delete schema.$schema;
  const { keywords, formats } = DOCUMENTED[provider];
  const { properties = {}, items, anyOf = [], required = [] } = schema;
  const isOpenAi = provider === 'openai';
  const inner = [properties, $defs ?? definitions ?? {}, anyOf, items ? [items] : []];
  return [
    ...Object.keys(schema).filter((keyword) => !keywords.includes(keyword)),
    schema.format && !formats.includes(schema.format) && schema.format,
    /\(\?<?[=!]|\\[b1]/.test(schema.pattern) && 'advanced pattern',
    schema.$ref && Object.keys(schema).length > 1 && 'beside $ref',
    schema.anyOf && schema.type && 'beside anyOf',
    !(schema.type || schema.anyOf || schema.$ref || schema.enum || schema.const) && 'no type',
    schema.type?.includes('object') && schema.additionalProperties !== false && 'open',
    isOpenAi && Object.keys(properties).some((key) => !required.includes(key)) && 'optional',
    !isOpenAi && schema.minItems > 1 && 'minItems',
    ...inner.flatMap(Object.values).flatMap((part) => breaches(provider, part)),
  ].filter(Boolean);
}

const isPlace = n.named(objectOf({ city: n.isNonEmptyString }), 'Place');
const isBase = objectOf({ id: n.isInteger });
const isPet = n.isUnion(
  objectOf({ kind: n.literal('cat') }),
  objectOf({ kind: n.literal('dog'), barks: n.isBoolean }),
);
const FIELDS = [
  ['a URL', n.isUrl, 'https://example.org/'],
  ['a web URL', described(n.isHttpUrl, 'Home page'), 'https://example.org/'],
  ['base64', n.isBase64, 'YQ=='],
  ['a described name', described(isPlace, 'Where to go'), { city: 'Oslo' }],
  ['a rule on a name', refine(n.named(isString, 'Code'), n.maxLength(3)), 'abc'],
  ['two patterns', refine(isString, n.startsWith('a'), n.endsWith('z')), 'az'],
  ['a lookahead', refine(isString, n.matches(/^(?!x)/)), 'a'],
  ['bounds', refine(n.isInteger, n.atLeast(1), n.lessThan(9), n.multipleOf(2)), 2],
  ['a negation', refine(n.isNumber, n.not(n.literal(0))), 1],
  ['a set', refine(arrayOf(n.isUuid), n.uniqueItems, n.maxLength(2)), []],
  ['a long list', nullable(refine(arrayOf(isString), n.minLength(2))), ['a', 'b']],
  ['one or many', n.isUnion(isString, arrayOf(isString)), ['a']],
  ['a nullish shape', n.nullish(isPlace), null],
  ['a nullish union', n.nullish(n.isUnion(isPlace, objectOf({ id: n.isInteger }))), null],
  ['two shapes', n.isIntersection(isPlace, objectOf({ zip: isString })), { city: 'a', zip: 'b' }],
  ['notes', described(isString, { examples: ['a'], deprecated: true }), 'a'],
  ['a default', c.withDefault(c.toInteger, 3), 3],
  [
    'a section',
    c.withDefaultInput(c.toObjectOf({ a: c.withDefault(isString, '') }), {}),
    { a: '' },
  ],
  ['a date', c.toDate, '2024-01-01T00:00:00Z'],
  ['a date with a default', c.withDefault(c.toDate, new Date(0)), '2024-01-01T00:00:00Z'],
  ['a rule on a union', refine(n.isUnion(n.isEmail, n.isUuid), n.maxLength(50)), 'a@example.org'],
  ['a base and a union', n.isIntersection(isBase, isPet), { id: 1, kind: 'dog', barks: true }],
  [
    'two unions',
    n.isIntersection(isPet, n.isUnion(isBase, isPlace), objectOf({ kind: n.literal('cat') })),
    { kind: 'cat', city: 'Oslo' },
  ],
  ['a union without null', n.nonNullable(n.nullable(isPet)), { kind: 'cat' }],
  ['a rule of my own', refine(isString, (text) => text !== 'no'), 'yes'],
];

const OPEN = { unsupported: 'open' };

describe.each(FIELDS)('%s', (_, field, value) => {
  const converter = c.toObjectOf({ field });
  const adapter = (subset) => c.toStandardJsonConverter(converter, { subset });
  const expected = c.convert({ field: value }, converter);
  const text = JSON.stringify({ field: value });

  test("passes OpenAI's package as it is, and its documented subset", () => {
    const tool = standardResponsesFunction({ name: 'a', parameters: adapter('openai') });
    const schema = toJsonSchema(converter, { ...OPEN, target: 'draft-07', subset: 'openai' });
    expect(tool.parameters).toEqual(schema);
    expect(breaches('openai', schema)).toEqual([]);
    expect(addFormats(new Ajv({ strict: false })).validate(schema, { field: value })).toBe(true);
    expect(tool.$parseRaw(text)).toEqual(expected);
  });

  test("passes Anthropic's package, and its documented subset with or without that", () => {
    const format = betaStandardSchemaOutputFormat(adapter('anthropic'));
    expect(
      breaches('anthropic', toJsonSchema(converter, { ...OPEN, subset: 'anthropic' })),
    ).toEqual([]);
    expect(breaches('anthropic', format.schema)).toEqual([]);
    expect(format.parse(text)).toEqual(expected);
  });
});

test('without a subset, the same check finds what the services refuse', () => {
  const isTrip = n.strictObjectOf({ link: n.isUrl, to: described(isPlace, 'Where to go') });
  expect(breaches('openai', toJsonSchema(isTrip))).toEqual([
    'uri',
    'beside $ref',
    'open',
    'minLength',
  ]);
});

test('what a subset lacks is told to the model, and enforced by the guard', () => {
  const isLink = objectOf({ url: described(n.isUrl, 'Home page') });
  const parameters = n.toStandardJsonSchema(isLink, { subset: 'openai' });
  const tool = standardResponsesFunction({ name: 'a', parameters });
  expect(tool.parameters.properties.url).toEqual({
    type: 'string',
    description: 'Home page\nFurther JSON Schema: {"format":"uri"}',
  });
  expect(() => tool.$parseRaw('{"url":"home"}')).toThrow('Expected URL at url');
});

test('a recursive reference keeps its description, one level up', () => {
  const isStep = objectOf({
    next: arrayOf(
      described(
        n.lazy(() => isStep),
        'What follows',
      ),
    ),
  });
  const parameters = n.toStandardJsonSchema(isStep, { subset: 'openai' });
  const { parameters: schema } = standardResponsesFunction({ name: 'a', parameters });
  expect(breaches('openai', schema)).toEqual([]);
  expect(schema.properties.next.items).toEqual({
    description: 'What follows',
    anyOf: [{ $ref: '#/definitions/Type' }],
  });
});

test.each([
  [n.optional(isString), 'in place of an optional key at field'],
  [n.recordOf(isString, isString), 'in place of a record at field'],
  [arrayOf(n.tupleOf([isString, n.isNumber])), 'in place of a tuple at field.$each'],
  [n.isArray, 'a type for the items of an array at field'],
  [n.not(isString), 'not only a negation at field'],
])('%#: what OpenAI refuses is an error that says what to write, and where', (field, message) => {
  expect(() => toJsonSchema(objectOf({ field }), { subset: 'openai' })).toThrow(message);
  expect(toJsonSchema(objectOf({ field }), { subset: 'anthropic' }).type).toBe('object');
});

test.each(['openai', 'anthropic'])(
  'for %s, shapes that cannot be merged are an error',
  (subset) => {
    const write = (field) => toJsonSchema(objectOf({ field }), { subset });
    const isTree = objectOf({ next: nullable(n.lazy(() => isTree)) });
    expect(() => write(n.isIntersection(isBase, isTree))).toThrow('one shape, as extend makes');
    const unions = Array.from({ length: 30 }, (_, index) =>
      n.isUnion(objectOf({ [`a${index}`]: isString }), objectOf({ [`b${index}`]: isString })),
    );
    expect(() => write(n.isIntersection(...unions))).toThrow('fewer members');
  },
);

test('a rule on a recursive list goes into the description', () => {
  const isList = arrayOf(n.lazy(() => isList));
  const parameters = n.toStandardJsonSchema(objectOf({ list: refine(isList, n.maxLength(2)) }), {
    subset: 'openai',
  });
  const { list } = standardResponsesFunction({ name: 'a', parameters }).parameters.properties;
  expect(list).toEqual({
    description: expect.stringContaining('"maxItems":2'),
    anyOf: [{ $ref: '#/definitions/Type' }],
  });
});

test('a union at the root and an unknown subset are errors', () => {
  const isEither = n.isUnion(isPlace, objectOf({ id: n.isInteger }));
  expect(() => toJsonSchema(isEither, { subset: 'openai' })).toThrow('put a union');
  const isBoth = n.isIntersection(isBase, isPet);
  expect(() => toJsonSchema(isBoth, { subset: 'openai' })).toThrow('put a union');
  expect(() => toJsonSchema(isPlace, { subset: 'toString' })).toThrow('subset, got toString');
});

describe('a nullable container', () => {
  const isPost = objectOf({
    tags: nullable(arrayOf(isString)),
    counts: described(n.isUnion(n.isNull, arrayOf(n.isNumber)), 'By day'),
    author: nullable(objectOf({ name: isString })),
  });

  test("keeps its parts through Anthropic's helper, with no option", () => {
    const listOf = (type) => [{ type: 'array', items: { type } }, { type: 'null' }];
    expect(jsonSchemaOutputFormat(toJsonSchema(isPost)).schema.properties).toMatchObject({
      tags: { anyOf: listOf('string') },
      counts: { anyOf: listOf('number'), description: 'By day' },
      author: { properties: { name: { type: 'string' } }, additionalProperties: false },
    });
  });

  test("is left alone by Fastify's validator, which coerces", async () => {
    const schema = toJsonSchema(isPost, { target: 'draft-07' });
    const app = Fastify().post(
      '/',
      { schema: { body: schema, response: { 200: schema } } },
      async ({ body }) => body,
    );
    for (const body of [
      { tags: null, counts: null, author: null },
      { tags: [''], counts: [0], author: { name: '' } },
    ])
      expect((await app.inject({ method: 'POST', url: '/', body })).json()).toEqual(body);
    await app.close();
  });
});
