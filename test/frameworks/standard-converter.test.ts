// The compiler checks this file too, for the types that the frameworks infer.
import { sValidator } from '@hono/standard-validator';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { toInteger, toObjectOf, toStandardConverter } from 'narrowly/convert';
import { expect, expectTypeOf, test } from 'vitest';

const schema = toStandardConverter(toObjectOf({ age: toInteger }));
type Input = { age: string | number | bigint };

test('a converter validates a TanStack form whose fields hold text', async () => {
  const submitted: unknown[] = [];
  const form = new FormApi({
    defaultValues: { age: '' },
    validators: { onSubmit: schema },
    onSubmit: ({ value }) => void submitted.push(value satisfies { age: string }),
  });
  const age = new FieldApi({
    form,
    name: 'age',
    validators: { onChange: toStandardConverter(toInteger) },
  });
  form.mount();
  age.mount();

  await form.handleSubmit();
  expect(age.state.meta.errors).toMatchObject([{ message: 'Expected integer, got string' }]);
  age.handleChange('18');
  await form.handleSubmit();
  expect(submitted).toEqual([{ age: '18' }]);
});

test('other frameworks still see all that it reads', async () => {
  expectTypeOf<StandardSchemaV1.InferInput<typeof schema>>().toEqualTypeOf<Input>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<{ age: number }>();

  const t = initTRPC.create();
  const caller = t
    .router({ next: t.procedure.input(schema).query(({ input }) => input.age + 1) })
    .createCaller({});
  expect([await caller.next({ age: 1 }), await caller.next({ age: '2' })]).toEqual([2, 3]);
  // @ts-expect-error a boolean is no integer
  await expect(caller.next({ age: true })).rejects.toThrow('Expected integer');

  const app = new Hono().get('/', sValidator('query', schema), (context) =>
    context.text(context.req.valid('query').age.toFixed(1)),
  );
  expect(await (await app.request('/?age=3')).text()).toBe('3.0');
});
