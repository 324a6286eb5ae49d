// The compiler checks this folder too, for the types that the frameworks infer.
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { testClient } from 'hono/testing';
import { fieldErrors } from 'narrowly';
import * as c from 'narrowly/convert';
import { createFormControl } from 'react-hook-form';
import { expect, expectTypeOf, test } from 'vitest';

const toOrder = c.fromForm(
  c.toObjectOf({
    tip: c.withDefault(c.toInteger, 0),
    gift: c.toBoolean,
    tags: c.toArrayOf(c.toText),
  }),
);
const schema = c.toStandardConverter(toOrder);
type Order = { tip: number; gift: boolean; tags: string[] };
const order = { tip: 0, gift: false, tags: ['a'] };

test('Hono, with a body and with a query', async () => {
  const app = new Hono()
    .post(
      '/',
      sValidator('form', schema, (result, context) =>
        result.success ? undefined : context.json(fieldErrors(result.error), 400),
      ),
      (context) => {
        expectTypeOf(context.req.valid('form')).toEqualTypeOf<Order>();
        return context.json(context.req.valid('form'));
      },
    )
    .get('/', sValidator('query', schema), (context) => context.json(context.req.valid('query')));
  const { $post, $get } = testClient(app).index;
  const answers = [
    await $post({ form: { tip: '', 'tags[]': 'a' } }),
    await $post({ form: { gift: ['0', '1'], tags: ['a', 'b'] } }),
    await $post({ form: { tip: 'x' } }),
    await $get({ query: { tip: '', 'tags[0]': 'a' } }),
  ];
  expect(await Promise.all(answers.map((answer) => answer.json()))).toEqual([
    order,
    { tip: 0, gift: true, tags: ['a', 'b'] },
    { tip: ['Expected integer at tip, got string'] },
    order,
  ]);
});

test("Fastify's query object", async () => {
  const app = Fastify().get('/', async ({ query }) => c.convert(query, toOrder));
  expect((await app.inject('/?tip=&tags[]=a')).json()).toEqual(order);
});

test('tRPC, with a FormData', async () => {
  const t = initTRPC.create();
  const caller = t
    .router({ order: t.procedure.input(schema).mutation(({ input }) => input) })
    .createCaller({});
  const form = new FormData();
  form.append('tags', 'a');
  const result = await caller.order(form);
  expectTypeOf(result).toEqualTypeOf<Order>();
  expect(result).toEqual(order);
});

interface Values {
  tip: string;
  gift: boolean;
  tags: string[];
}
const defaultValues: Values = { tip: '', gift: false, tags: ['a', ''] };

test('react-hook-form, whose empty fields are blank too', async () => {
  const { handleSubmit } = createFormControl({
    defaultValues,
    resolver: standardSchemaResolver(schema),
  });
  const submitted: Order[] = [];
  await handleSubmit((value) => submitted.push(value))();
  expect(submitted).toEqual([order]);
});

test('TanStack Form', async () => {
  const form = new FormApi({ defaultValues, validators: { onSubmit: schema } });
  form.mount();
  await form.handleSubmit();
  expect(form.state.isSubmitSuccessful).toBe(true);
  form.setFieldValue('tip', 'x');
  await form.handleSubmit();
  expect(Object.keys(form.state.errorMap.onSubmit ?? {})).toEqual(['tip']);
});

test('fromForm takes its options, and still fits where a function of one argument does', () => {
  const toNote = c.toObjectOf({ text: c.toText });
  const [plain] = [toNote].map(c.fromForm);
  const notes = [plain!, c.fromForm(toNote, { lineBreaks: 'lf' })].map((converter) =>
    c.convert({ text: 'a\r\nb' }, converter),
  );
  expectTypeOf(notes).toEqualTypeOf<{ text: string }[]>();
  expect(notes).toEqual([{ text: 'a\r\nb' }, { text: 'a\nb' }]);
});
