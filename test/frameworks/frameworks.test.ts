// The compiler checks this file too, for the types that the frameworks infer.
import { sValidator } from '@hono/standard-validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { expect, expectTypeOf, test } from 'vitest';

const isUser = n.objectOf({ name: n.isString, tags: n.arrayOf(n.isString) });
const schema = n.toStandardSchema(isUser);
type User = { name: string; tags: string[] };
const good = { name: 'a', tags: ['b'] };
const bad = { name: 'a', tags: ['b', 1] } as User;

test('the adapters are plain objects that satisfy the specification', () => {
  const full = n.toStandardJsonSchema(isUser) satisfies StandardSchemaV1<User> &
    StandardJSONSchemaV1<User>;
  expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<User>();
  expect([n.isPlainObject(schema), full['~standard'].validate(good)]).toEqual([
    true,
    { value: good },
  ]);
  expect(full['~standard'].jsonSchema.output({ target: 'draft-07' })).toEqual(
    n.toJsonSchema(isUser, { target: 'draft-07' }),
  );
});

test("a converter's adapter with JSON Schema does too, and fits a form of texts", () => {
  const full = c.toStandardJsonConverter(c.toObjectOf({ age: c.toInteger }));
  expectTypeOf(full).toExtend<StandardSchemaV1 & StandardJSONSchemaV1>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof full>>().toEqualTypeOf<{ age: number }>();
  new FormApi({ defaultValues: { age: '' }, validators: { onSubmit: full } });
  expect(full['~standard'].validate({ age: '7' })).toEqual({ value: { age: 7 } });
});

test('tRPC', async () => {
  const t = initTRPC.create();
  const caller = t
    .router({
      echo: t.procedure.input(schema).query(({ input }) => {
        expectTypeOf(input).toEqualTypeOf<User>();
        return input;
      }),
    })
    .createCaller({});
  expect(await caller.echo(good)).toEqual(good);
  await expect(caller.echo(bad)).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    cause: { issues: [{ path: ['tags', 1] }] },
  });
});

test('Hono', async () => {
  const app = new Hono().post('/', sValidator('json', schema), (c) => {
    expectTypeOf(c.req.valid('json')).toEqualTypeOf<User>();
    return c.json(c.req.valid('json'));
  });
  const post = async (user: User) => {
    const response = await app.request('/', {
      method: 'POST',
      body: JSON.stringify(user),
      headers: { 'content-type': 'application/json' },
    });
    return [response.status, await response.json()];
  };
  expect(await post(good)).toEqual([200, good]);
  expect(await post(bad)).toMatchObject([400, { error: [{ path: ['tags', 1] }] }]);
});

test('Hono, with a query string', async () => {
  const query = c.toStandardConverter(
    c.toObjectOf({
      page: c.withDefault(c.toInteger, 1),
      tag: c.toArrayOf(c.lowerCased, { single: true }),
    }),
  );
  expectTypeOf<StandardSchemaV1.InferInput<typeof query>>().toEqualTypeOf<{
    page?: string | number | bigint | undefined;
    tag: string | string[];
  }>();
  const app = new Hono().get('/', sValidator('query', query), (context) => {
    expectTypeOf(context.req.valid('query')).toEqualTypeOf<{ page: number; tag: string[] }>();
    return context.json(context.req.valid('query'));
  });
  const get = async (search: string) => (await app.request(`/?${search}`)).json();
  expect(await get('tag=A')).toEqual({ page: 1, tag: ['a'] });
  expect(await get('page=2&tag=a&tag=b')).toEqual({ page: 2, tag: ['a', 'b'] });
  expect(await get('page=x&tag=a')).toMatchObject({ error: [{ path: ['page'] }] });
});

test('TanStack Form', async () => {
  const submitted: User[] = [];
  const submit = async (defaultValues: User) => {
    const form = new FormApi({
      defaultValues,
      validators: { onSubmit: schema },
      onSubmit: ({ value }) => submitted.push(value),
    });
    form.mount();
    await form.handleSubmit();
    return form.state.errorMap.onSubmit;
  };
  expect(await submit(good)).toBeUndefined();
  expect(await submit(bad)).toMatchObject({
    'tags[1]': [{ message: 'Expected string at tags[1], got number' }],
  });
  expect(submitted).toEqual([good]);
  // @ts-expect-error the form's values are not users
  new FormApi({ defaultValues: { name: 1 }, validators: { onSubmit: schema } });
});
