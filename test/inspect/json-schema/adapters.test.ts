import { Hono } from 'hono';
import { describeRoute, openAPIRouteHandler, resolver, validator } from 'hono-openapi';
import * as n from 'narrowly';
import { isString, objectOf, refine } from 'narrowly';
import * as c from 'narrowly/convert';
import { expect, test } from 'vitest';

const isSlug = (text) => text === encodeURIComponent(text);
const STRING = { type: 'string' };

const inputOf = (adapter) => adapter['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
const fieldOf = (field, options) =>
  inputOf(n.toStandardJsonSchema(objectOf({ field }), options)).properties.field;

test.each([
  [refine(isString, isSlug, n.minLength(1)), { ...STRING, minLength: 1 }],
  [refine(isString, n.described(isSlug, 'A slug')), { ...STRING, description: 'A slug' }],
  [refine(isString, n.named(isSlug, 'slug')), STRING],
  [refine(isString, n.not(isSlug)), STRING],
  [
    refine(
      objectOf({ a: isString }),
      n.acrossKeys(['a'], () => true),
    ),
    { type: 'object', properties: { a: STRING }, required: ['a'] },
  ],
  [
    refine(
      isString,
      n.withIssues(() => []),
    ),
    STRING,
  ],
  [refine(isString, n.matches(/a/i)), STRING],
  [refine(n.isUnknown, isString, isSlug), STRING],
  [n.isIntersection(isSlug, isString), STRING],
  [refine(n.isArray, n.uniqueBy('id')), { type: 'array' }],
])('%#: an adapter leaves out a rule that toJsonSchema refuses', (guard, schema) => {
  expect(fieldOf(guard)).toEqual(schema);
  expect(() => n.toJsonSchema(guard)).toThrow('cannot say');
  expect(() => fieldOf(guard, { unsupported: 'throw' })).toThrow('cannot say');
});

test.each([
  [isSlug],
  [refine(n.isUnknown, isSlug)],
  [refine(n.isDate, () => true)],
  [refine(objectOf({ at: n.isDate }), () => true)],
  [n.isIntersection(isSlug, () => true)],
  // Without its rule, this would refuse every string.
  [n.not(refine(isString, isSlug))],
])('%#: it still throws where the type is not known', (guard) => {
  expect(() => fieldOf(guard)).toThrow(/cannot say .+ at field/);
});

test('deepUniqueItems is no such rule, since JSON Schema means just that', () => {
  const guard = refine(n.arrayOf(objectOf({})), n.deepUniqueItems);
  expect([fieldOf(guard).uniqueItems, n.toJsonSchema(guard).uniqueItems]).toEqual([true, true]);
});

test('a named guard with such a rule is defined as usual', () => {
  const isName = n.named(refine(isString, isSlug), 'Name');
  const { $defs } = inputOf(n.toStandardJsonSchema(objectOf({ a: isName })));
  expect($defs).toEqual({ Name: STRING });
});

test('an OpenAPI route describes dates, bigints and rules, and still runs the rules', async () => {
  const order = c.toStandardJsonConverter(
    c.pipe(
      c.toObjectOf({
        slug: c.pipe(c.trimmed, isSlug),
        at: c.pipe(c.toDate, (date) => date.getUTCDay() !== 0),
        cents: c.pipe(c.toBigInt, n.atLeast(0n)),
      }),
      ({ slug }) => slug !== 'none',
    ),
  );
  const content = {
    'application/json': { schema: resolver(order, { options: { io: 'output' } }) },
  };
  const app = new Hono().post(
    '/',
    describeRoute({ responses: { 200: { description: 'The order', content } } }),
    validator('json', order),
    (context) => context.text('Good'),
  );
  app.get('/openapi.json', openAPIRouteHandler(app));

  const { paths } = await (await app.request('/openapi.json')).json();
  expect(paths['/'].post.responses[200].content['application/json'].schema.properties).toEqual({
    slug: STRING,
    at: { ...STRING, format: 'date-time' },
    cents: { ...STRING, pattern: '^\\d+$' },
  });
  const statusFor = async (slug) => {
    const body = JSON.stringify({ slug, at: '2024-01-01', cents: '5' });
    const headers = { 'content-type': 'application/json' };
    return (await app.request('/', { method: 'POST', body, headers })).status;
  };
  expect([await statusFor('a'), await statusFor('a b')]).toEqual([200, 400]);
});
