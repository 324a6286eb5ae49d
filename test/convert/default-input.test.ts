import Ajv2020 from 'ajv/dist/2020.js';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { convert, toInteger, toObjectOf, withDefault, withDefaultInput } from 'narrowly/convert';
import { expect, test } from 'vitest';
import * as z from 'zod';

const toTls = toObjectOf({ isOn: withDefault(c.toBoolean, false) });
const toServer = toObjectOf({
  port: withDefault(toInteger, 80),
  tls: withDefaultInput(toTls, {}),
});
const toConfig = toObjectOf({ name: n.isString, server: withDefaultInput(toServer, {}) });
const FILLED = { port: 80, tls: { isOn: false } };

test.each([
  undefined,
  {},
  { port: 1, extra: 1 },
  { tls: { isOn: true } },
  { tls: undefined },
  { tls: null },
  null,
  '',
])("a section of %j gives what zod's prefault gives", (server) => {
  const tls = z.object({ isOn: z.boolean().default(false) }).prefault({});
  const theirs = z
    .object({ name: z.string(), server: z.object({ port: z.int().default(80), tls }).prefault({}) })
    .safeParse({ name: 'a', server });
  const ours = c.tryConvert({ name: 'a', server }, toConfig);
  expect([ours.value, ours.issues?.map(({ path }) => path)]).toEqual([
    theirs.data,
    theirs.error?.issues.map(({ path }) => path),
  ]);
});

test('a missing key, item or whole value gets it', () => {
  expect(convert({ name: 'a' }, toConfig).server).toEqual(FILLED);
  expect(convert([], c.toTupleOf([withDefaultInput(toInteger, '7')]))).toEqual([7]);
  expect(convert(undefined, withDefaultInput(c.splitBy(',', toInteger), '1,2'))).toEqual([1, 2]);
});

test('an input that the converter refuses is an issue at its place', () => {
  const toDb = toObjectOf({ db: withDefaultInput(toObjectOf({ url: n.isUrl }), {}) });
  expect(c.tryConvert({}, toDb).issues).toMatchObject([
    { code: 'missing_key', path: ['db', 'url'] },
  ]);
});

test('no two results share it, though a guard passes it on, and a function is called each time', () => {
  const toTags = withDefaultInput(n.arrayOf(n.isString), ['a']);
  convert(undefined, toTags).push('b');
  expect(convert(undefined, toTags)).toEqual(['a']);

  let count = 0;
  const toId = withDefaultInput(c.toText, () => ++count);
  expect(convert([undefined, 'x', undefined], c.toArrayOf(toId))).toEqual(['1', 'x', '2']);
});

test('a default that holds itself without end is too deep', () => {
  const toChain = toObjectOf({
    next: withDefaultInput(
      c.toLazy(() => toChain, { maxDepth: 5 }),
      {},
    ),
  });
  expect(c.tryConvert({}, toChain).ok).toBe(false);
});

test('a lone value of a query is still a list', () => {
  const toQuery = toObjectOf({ id: withDefaultInput(c.toArrayOf(toInteger), ['1']) });
  expect(convert(new URLSearchParams('id=2'), toQuery)).toEqual({ id: [2] });
});

test('an object that holds one can be derived from', () => {
  expect(convert({}, n.pick(toConfig, ['server']))).toEqual({ server: FILLED });
  expect(convert({}, n.partial(toConfig))).toEqual({});
  expect(convert({ name: 'a' }, n.required(toConfig)).server).toEqual(FILLED);
});

test('JSON Schema shows it, and a validator that fills defaults comes to the same result', () => {
  const schema = n.toJsonSchema(toConfig);
  expect([schema.required, schema.properties.server.default]).toEqual([['name'], {}]);
  const value = { name: 'a' };
  expect(new Ajv2020({ useDefaults: true }).validate(schema, value)).toBe(true);
  expect(value).toEqual(convert({ name: 'a' }, toConfig));

  const output = n.toJsonSchema(toConfig, { io: 'output' });
  expect(output.required).toEqual(['name', 'server']);
  expect(JSON.stringify(output)).not.toContain('default');
});

test.each([
  [withDefaultInput(c.splitBy(',', toInteger), '1,2'), { type: 'string', default: '1,2' }],
  [withDefaultInput(toInteger, Date.now), { type: 'integer' }],
  // The schema asks a client for a number, so the text would fail it.
  [withDefaultInput(toInteger, '1'), { type: 'integer' }],
  [
    c.pipe(withDefaultInput(toInteger, 1), n.atMost(9)),
    { type: 'integer', default: 1, maximum: 9 },
  ],
])('the input schema of case %#', (field, expected) => {
  const { properties, required } = n.toJsonSchema(toObjectOf({ field }));
  expect([properties.field, required]).toEqual([expected, undefined]);
});

test('misuse is named', () => {
  expect(() => withDefaultInput(undefined, {})).toThrow('withDefaultInput needs');
});
