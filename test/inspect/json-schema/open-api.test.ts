import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import * as n from 'narrowly';
import { isNumber, isString, nullable, objectOf, refine } from 'narrowly';
import { expect, test } from 'vitest';
import { cases } from '../../support/arbitraries.js';
import { scaled } from '../../support/effort.js';

const openApi = (guard, options) => n.toJsonSchema(guard, { target: 'openapi-3.0', ...options });

const faultsOf = async (schemas) =>
  (
    await new Validator().validate({
      openapi: '3.0.3',
      info: { title: 'Test', version: '1' },
      paths: {},
      components: { schemas },
    })
  ).errors;

const isId = n.named(n.isUuid, 'Id');
const isTree = n.named(objectOf({ id: isId, next: nullable(n.lazy(() => isTree)) }), 'Tree');
const NULL = { type: 'string', nullable: true, enum: [null] };

const ROWS = [
  [nullable(isNumber), { type: 'number', nullable: true }],
  [n.isNull, NULL],
  [nullable(n.literal('a')), { type: 'string', nullable: true, enum: ['a', null] }],
  [n.literal(1), { type: 'number', enum: [1] }],
  [n.isArray, { type: 'array', items: {} }],
  [n.isPositiveNumber, { type: 'number', minimum: 0, exclusiveMinimum: true }],
  [refine(n.isNegativeNumber, n.atMost(-1)), { type: 'number', maximum: -1 }],
  [
    nullable(n.isUnion(n.isEmail, n.isInteger)),
    { anyOf: [{ type: 'string', format: 'email', nullable: true }, { type: 'integer' }] },
  ],
  [
    n.tupleOf([n.described(isNumber, 'Latitude'), isNumber]),
    { type: 'array', items: { type: 'number' }, minItems: 2, maxItems: 2 },
  ],
  [n.described(isString, { examples: ['a', 'b'] }), { type: 'string', example: 'a' }],
  [n.arrayOf(isId), { type: 'array', items: { title: 'Id', type: 'string', format: 'uuid' } }],
];

test.each(ROWS)('case %#', (guard, schema) => {
  expect(openApi(guard)).toEqual(schema);
});

test('every predicate, and each of those cases, is valid in a document', async () => {
  const guards = [...Object.values(n).filter((one) => one['~node']), ...ROWS.map(([one]) => one)];
  const schemas = guards.map((guard, at) => [`S${at}`, openApi(guard, { unsupported: 'open' })]);
  expect(await faultsOf(Object.fromEntries(schemas))).toBeUndefined();
  expect(await faultsOf({ Bad: { type: ['number', 'null'] } })).toBeDefined();
});

test('with components, names go where a document has them', async () => {
  const { components, ...schema } = openApi(n.described(isTree, 'Mine'), { named: 'components' });
  expect(schema).toEqual({ description: 'Mine', allOf: [{ $ref: '#/components/schemas/Tree' }] });
  expect(components.schemas.Tree.properties).toEqual({
    id: { $ref: '#/components/schemas/Id' },
    next: { anyOf: [{ $ref: '#/components/schemas/Tree' }, NULL] },
  });
  expect(await faultsOf({ ...components.schemas, Mine: schema })).toBeUndefined();
});

test.each([
  [n.tupleOf([isString, isNumber]), 'a tuple of unlike items', { minItems: 2, maxItems: 2 }],
  [n.recordOf(n.isUuid, isNumber), 'a check of keys', { additionalProperties: { type: 'number' } }],
])('%#: what only 3.0 cannot say is an error, or comes near', (guard, what, near) => {
  expect(() => openApi(objectOf({ a: guard }))).toThrow(`OpenAPI 3.0 cannot say ${what} at a.`);
  expect(openApi(guard, { unsupported: 'open' })).toMatchObject(near);
  expect(openApi(n.not(guard), { unsupported: 'open' })).toEqual({});
});

test('random guards give valid schemas, which agree with them or are open', async () => {
  const ajv = addFormats(
    new Ajv({ strict: false, ownProperties: true, code: { optimize: false } }),
  );
  // Ajv reads `nullable`, but wants an exclusive bound as a number.
  const forAjv = (_, part) => {
    if (part?.exclusiveMinimum === true) part.exclusiveMinimum = part.minimum;
    if (part?.exclusiveMaximum === true) part.exclusiveMaximum = part.maximum;
    return part;
  };
  const inPlace = {};
  for (const [at, one] of fc
    .sample(cases({ json: true }), { seed: 2, numRuns: scaled(400) })
    .entries()) {
    const text = fc.stringify(one);
    if (/"__proto__":/.test(text.split(' on ')[0])) continue;
    const schema = openApi(one.guard, { unsupported: 'open' });
    if (!schema.definitions) inPlace[`S${at}`] = schema;
    const passes = ajv.compile(JSON.parse(JSON.stringify(schema), forAjv));
    const mayBeOpen = /tupleOf|recordOf/.test(text);
    const values = one.values
      .map((value) => JSON.parse(JSON.stringify(value)))
      .filter((value) => !mayBeOpen || one.guard(value));
    expect(
      values.map((value) => passes(value)),
      text,
    ).toEqual(values.map(one.guard));
  }
  expect(Object.keys(inPlace).length).toBeGreaterThan(scaled(150));
  expect(await faultsOf(inPlace)).toBeUndefined();
});
