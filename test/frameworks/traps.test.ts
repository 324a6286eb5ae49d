// What docs/schemas.md warns of. The compiler checks this file too, and finds nothing wrong.
import { FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { validator } from 'hono/validator';
import * as n from 'narrowly';
import { expect, test } from 'vitest';
import * as z from 'zod';

const isUser = n.objectOf({ name: n.isNonEmptyString });
const t = initTRPC.create();

test('an adapter keeps undeclared keys, where zod drops them', async () => {
  const caller = t
    .router({
      ours: t.procedure.input(n.toStandardSchema(isUser)).query(({ input }) => input),
      zod: t.procedure.input(z.object({ name: z.string() })).query(({ input }) => input),
    })
    .createCaller({});
  const sent = { name: 'a', role: 'admin' };
  expect([await caller.ours(sent), await caller.zod(sent)]).toEqual([sent, { name: 'a' }]);
});

test('tRPC takes the answer of a bare guard for the input', async () => {
  const echo = t.procedure.input(isUser).query(({ input }) => ({ input }));
  const caller = t.router({ echo }).createCaller({});
  expect(await caller.echo(true)).toEqual({ input: false });
});

test("Hono's validator takes the answer of a bare guard for the body", async () => {
  const app = new Hono().post('/', validator('json', isUser), (context) =>
    context.json({ body: context.req.valid('json') }),
  );
  const response = await app.request('/', {
    method: 'POST',
    body: '{"name":7}',
    headers: { 'content-type': 'application/json' },
  });
  expect([response.status, await response.json()]).toEqual([200, { body: false }]);
});

test("TanStack Form takes a bare guard's false for no error", async () => {
  const submitted: unknown[] = [];
  const form = new FormApi({
    defaultValues: { name: '' },
    validators: { onSubmit: isUser },
    onSubmit: ({ value }) => submitted.push(value),
  });
  form.mount();
  await form.handleSubmit();
  expect(submitted).toEqual([{ name: '' }]);
});
