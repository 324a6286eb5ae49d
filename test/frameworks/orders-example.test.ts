// The compiler checks this file too, and with it the example.
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';
import { hc, type InferResponseType } from 'hono/client';
import { GuardError } from 'narrowly';
import { encode, type Encoded } from 'narrowly/convert';
import { execFileSync } from 'node:child_process';
import { expect, expectTypeOf, test } from 'vitest';
import { orderClient } from '../../examples/orders/client.js';
import { toDraft, type Draft, type toOrder } from '../../examples/orders/order.js';
import { app } from '../../examples/orders/server.js';

const client = orderClient('http://localhost', { fetch: app.request });
const { orders } = hc<typeof app>('http://localhost', { fetch: app.request });

const price = { cents: 2n ** 60n + 1n, currency: 'EUR' } as const;
const draft: Draft = {
  customer: 'ada@example.org',
  lines: [{ sku: 'tea', quantity: 3, price }],
  deliverBy: new Date('2031-01-15T12:00:00Z'),
};

test('dates and money make the round trip', async () => {
  const order = await client.place(draft);
  expect(order).toMatchObject({ ...draft, total: { cents: price.cents * 3n } });
  expect(order.placedAt).toBeInstanceOf(Date);
  expect(await client.find(order.id)).toEqual(order);
  expect(await client.find(order.id + 1)).toBeUndefined();
});

test('the client knows the type on the wire', () => {
  type Sent = InferResponseType<typeof orders.$post, 201>;
  expectTypeOf<Sent>().toEqualTypeOf<Encoded<typeof toOrder>>();
  expectTypeOf<Sent['total']['cents']>().toEqualTypeOf<string>();
  expectTypeOf<Sent['deliverBy']>().toEqualTypeOf<string | null>();
});

test('each end refuses a bad order', async () => {
  await expect(client.place({ ...draft, customer: 'ada' })).rejects.toThrow(GuardError);
  const response = await orders.$post({ json: { ...encode(draft, toDraft), deliverBy: 'soon' } });
  expect(response.status).toBe(400);
  expect(await response.text()).toContain('at deliverBy');
});

test('the OpenAPI document describes the request and the response', async () => {
  const document = await (await app.request('/openapi.json')).json();
  expect((await new Validator().validate(document)).errors).toBeUndefined();

  const ajv = formats.default(new Ajv2020({ allowUnionTypes: true }));
  const { requestBody, responses } = document.paths['/orders'].post;
  const isRequest = ajv.compile(requestBody.content['application/json'].schema);
  const isResponse = ajv.compile(responses[201].content['application/json'].schema);
  const request = encode(draft, toDraft);
  const response = await (await orders.$post({ json: request })).json();
  expect([isRequest(request), isResponse(response)]).toEqual([true, true]);

  const withNoQuantity = { lines: [{ sku: 'tea', price: { cents: '1', currency: 'EUR' } }] };
  expect(isRequest({ ...request, ...withNoQuantity })).toBe(true);
  expect(isResponse({ ...response, ...withNoQuantity })).toBe(false);
  for (const bad of [{ deliverBy: 'soon' }, { lines: [] }])
    expect([isRequest({ ...request, ...bad }), isResponse({ ...response, ...bad })]).toEqual([
      false,
      false,
    ]);
  expect(isResponse({ ...response, total: { cents: '4.50', currency: 'EUR' } })).toBe(false);
});

test('the program runs', () => {
  const printed = execFileSync(process.execPath, ['--import', 'tsx', 'examples/orders/main.ts'], {
    encoding: 'utf8',
  });
  expect(printed).toContain("total: { cents: 1350n, currency: 'EUR' }");
  expect(printed).toContain('deliverBy: 2031-01-15T12:00:00.000Z');
});
