// The compiler checks this file too, for the types that the frameworks infer.
import swagger from '@fastify/swagger';
import { Validator } from '@seriousme/openapi-schema-validator';
import { initTRPC } from '@trpc/server';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { describeRoute, generateSpecs, resolver, validator } from 'hono-openapi';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { expect, expectTypeOf, test } from 'vitest';

const toQuery = c.toObjectOf({
  limit: n.described(c.withDefault(c.pipe(c.toInteger, n.atMost(100)), 20), 'Page size'),
});
const isItem = n.named(
  n.objectOf({
    price: n.nullable(n.isNumber),
    stock: n.nullable(n.named(n.refine(n.isInteger, n.atLeast(0)), 'Count')),
    sizes: n.nullable(n.named(n.arrayOf(n.isNumber), 'Sizes')),
    limit: n.nullable(n.isUnion(n.isNumber, n.literal('none'))),
    maker: n.nullable(n.named(n.objectOf({ name: n.isString }), 'Maker')),
  }),
  'Item',
);
type Item = n.Infer<typeof isItem>;
const blank: Item = { price: null, stock: null, sizes: null, limit: null, maker: null };
const LIMIT = {
  in: 'query',
  name: 'limit',
  schema: { type: 'integer', maximum: 100, default: 20 },
};

const faultsOf = async (document: object) =>
  (await new Validator().validate(JSON.parse(JSON.stringify(document)))).errors;

test('Hono with hono-openapi', async () => {
  const query = c.toStandardJsonConverter(toQuery);
  const schema = resolver(query, { options: { io: 'output' } });
  const app = new Hono().post(
    '/items',
    describeRoute({
      responses: { 201: { description: 'The query', content: { 'application/json': { schema } } } },
    }),
    validator('query', query),
    validator('json', n.toStandardJsonSchema(isItem)),
    (context) => {
      expectTypeOf(context.req.valid('query')).toEqualTypeOf<{ limit: number }>();
      expectTypeOf(context.req.valid('json').price).toEqualTypeOf<number | null>();
      return context.json([context.req.valid('query'), context.req.valid('json')]);
    },
  );
  const post = (search: string, item: unknown) =>
    app.request(`/items?${search}`, {
      method: 'POST',
      body: JSON.stringify(item),
      headers: { 'content-type': 'application/json' },
    });
  expect(await (await post('', blank)).json()).toEqual([{ limit: 20 }, blank]);
  expect(await (await post('limit=5', blank)).json()).toEqual([{ limit: 5 }, blank]);
  expect((await post('limit=101', blank)).status).toBe(400);
  expect((await post('', { ...blank, price: '1' })).status).toBe(400);

  const document = await generateSpecs(app);
  const route = document.paths['/items']?.post;
  expect(route?.parameters).toMatchObject([{ ...LIMIT, description: 'Page size' }]);
  expect(route?.parameters).not.toMatchObject([{ required: true }]);
  expect(route?.responses).toMatchObject({
    201: { content: { 'application/json': { schema: { required: ['limit'] } } } },
  });
  expect(document.components.schemas).toHaveProperty('Maker');
  expect(await faultsOf(document)).toBeUndefined();
});

test('Fastify, whose validator coerces', async () => {
  const app = Fastify();
  await app.register(swagger, {
    openapi: { openapi: '3.1.0', info: { title: 'Shop', version: '1' } },
  });
  const target = 'draft-07';
  app.post<{ Querystring: c.Converted<typeof toQuery>; Body: Item }>(
    '/items',
    {
      schema: {
        querystring: n.toJsonSchema(toQuery, { target }),
        body: n.toJsonSchema(isItem, { target, named: 'inline' }),
      },
    },
    async ({ query, body }) => [query.limit satisfies number, body],
  );
  const post = (search: string, body: object) =>
    app.inject({ method: 'POST', url: `/items?${search}`, body });
  const full: Item = { price: 0, stock: 0, sizes: [], limit: 'none', maker: { name: '' } };
  expect((await post('', blank)).json()).toEqual([20, blank]);
  expect((await post('limit=5', full)).json()).toEqual([5, full]);
  expect((await post('limit=101', blank)).statusCode).toBe(400);
  expect((await post('', { ...blank, stock: -1 })).statusCode).toBe(400);

  const document = app.swagger();
  expect(document.paths?.['/items']?.post?.parameters).toMatchObject([
    { ...LIMIT, required: false },
  ]);
  expect(await faultsOf(document)).toBeUndefined();
  await app.close();
});

test('tRPC with stripped keeps undeclared keys from the handler, at every level', async () => {
  const isMember = n.objectOf({ name: n.isString });
  const isTeam = n.objectOf({ owner: isMember, members: n.arrayOf(isMember) });
  const t = initTRPC.create();
  const save = t.procedure
    .input(c.toStandardConverter(c.stripped(isTeam)))
    .mutation(({ input }) => {
      expectTypeOf(input.members).toEqualTypeOf<{ name: string }[]>();
      return input;
    });
  const caller = t.router({ save }).createCaller({});
  const admin = { name: 'a', role: 'admin' };
  const sent = { role: 'admin', owner: admin, members: [admin] };
  expect(await caller.save(sent)).toEqual({ owner: { name: 'a' }, members: [{ name: 'a' }] });
  // @ts-expect-error the members are missing
  await expect(caller.save({ owner: admin })).rejects.toMatchObject({ code: 'BAD_REQUEST' });
});
