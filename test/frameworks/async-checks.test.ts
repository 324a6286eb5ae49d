// The compiler checks this file too, for the types that the frameworks infer.
import { PGlite } from '@electric-sql/pglite';
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { fieldErrors, isEmail, minLength, withMessage, withPath } from 'narrowly';
import * as c from 'narrowly/convert';
import { createFormControl } from 'react-hook-form';
import { afterAll, beforeEach, expect, expectTypeOf, test, vi } from 'vitest';

const db = new PGlite();
beforeEach(async () => {
  await db.exec(`drop table if exists users;
    create table users (name text primary key);
    insert into users values ('ada'), ('user-9999');`);
});
afterAll(() => db.close());

async function isFree(name: string): Promise<boolean> {
  const { rows } = await db.query('select 1 from users where name = $1', [name]);
  return !rows.length;
}

const toName = c.pipe(c.trimmed, c.lowerCased, withMessage(c.checkAsync(isFree), 'Taken'));
const toSignUp = c.toObjectOf({
  name: toName,
  email: withMessage(c.pipe(c.trimmed, isEmail), 'No address'),
});
const schema = c.toStandardConverter(toSignUp);

const BAD = { name: ' Ada', email: 'ada' };
const GOOD = { name: ' Grace', email: 'grace@example.org' };
const SAVED = { name: 'grace', email: 'grace@example.org' };
const ERRORS = { name: ['Taken'], email: ['No address'] };

test('react-hook-form shows "Taken" at its field, with the other errors', async () => {
  const { handleSubmit, reset } = createFormControl({
    defaultValues: BAD,
    resolver: standardSchemaResolver(schema),
  });
  const [onValid, onInvalid] = [vi.fn(), vi.fn()];
  await handleSubmit(onValid, onInvalid)();
  expect(onInvalid.mock.lastCall?.[0]).toMatchObject({
    name: { message: 'Taken' },
    email: { message: 'No address' },
  });
  reset(GOOD);
  await handleSubmit(onValid, onInvalid)();
  expect(onValid.mock.calls.map(([value]) => value)).toEqual([SAVED]);
});

test("TanStack Form's async validators, of a form and of a field", async () => {
  const form = new FormApi({ defaultValues: BAD, validators: { onSubmitAsync: schema } });
  const email = new FieldApi({ form, name: 'email' });
  const name = new FieldApi({
    form,
    name: 'name',
    validators: { onBlurAsync: c.toStandardConverter(toName) },
  });
  for (const part of [form, email, name]) part.mount();

  name.handleBlur();
  await vi.waitFor(() => expect(name.state.meta.errors).toMatchObject([{ message: 'Taken' }]));
  name.handleChange('grace');
  name.handleBlur();
  await vi.waitFor(() => expect(name.state.meta.errors).toEqual([]));

  form.reset();
  await form.validate('submit');
  expect([name, email].map(({ state }) => state.meta.errorMap.onSubmit)).toMatchObject([
    [{ message: 'Taken' }],
    [{ message: 'No address' }],
  ]);
});

const app = new Hono()
  .post(
    '/users',
    sValidator('form', c.toStandardConverter(c.fromForm(toSignUp)), (result, context) =>
      result.success ? undefined : context.json(fieldErrors(result.error), 400),
    ),
    async (context) => {
      await db.query('insert into users values ($1)', [context.req.valid('form').name]);
      return context.json(context.req.valid('form'), 201);
    },
  )
  .onError((error, context) => context.json(error.message, 500));

async function post(fields: Record<string, string>) {
  const answer = await app.request('/users', { method: 'POST', body: new URLSearchParams(fields) });
  return [answer.status, await answer.json()];
}

test('Hono takes a name once', async () => {
  expect(await post(BAD)).toEqual([400, ERRORS]);
  expect(await post(GOOD)).toEqual([201, SAVED]);
  expect(await post(GOOD)).toEqual([400, { name: ['Taken'] }]);
});

test("a store's error is the server's, and no issue", async () => {
  await db.exec('drop table users');
  expect(await post(GOOD)).toEqual([500, 'relation "users" does not exist']);
});

test('tRPC', async () => {
  const t = initTRPC.create();
  const { signUp } = t
    .router({ signUp: t.procedure.input(schema).mutation(({ input }) => input) })
    .createCaller({});
  expectTypeOf(signUp).returns.resolves.toEqualTypeOf<{ name: string; email: string }>();
  expect(await signUp(GOOD)).toEqual(SAVED);
  const error = await signUp(BAD).catch((error) => error);
  expect([error.code, fieldErrors(error.cause.issues)]).toEqual(['BAD_REQUEST', ERRORS]);
});

const NAMES = Array.from({ length: 10_000 }, (_, index) => `user-${index}`);

test('an import of 10,000 names, with one query for all', async () => {
  const toNames = c.pipe(
    c.toArrayOf(c.trimmed),
    c.checkAsync(async (names) => {
      const sql = 'select name from users where name = any($1)';
      const { rows } = await db.query<{ name: string }>(sql, [names]);
      return rows.map(({ name }) => ({ message: 'Taken', path: [names.indexOf(name)] }));
    }),
  );
  expect(await c.tryConvertAsync(NAMES, toNames)).toMatchObject({ issues: [{ path: [9999] }] });
});

test('an import with a query for each name ends when its request is aborted', async () => {
  const request = new AbortController();
  let queries = 0;
  const check = c.checkAsync((name: string) => {
    if (++queries === 100) request.abort();
    return isFree(name);
  });
  const converting = c.convertAsync(NAMES, c.toArrayOf(c.pipe(c.trimmed, check)), request);
  await expect(converting).rejects.toMatchObject({ name: 'AbortError' });
  await isFree('after the queries that had started');
  expect(queries).toBe(100);
});

test('a check is typed by its pipe, and leaves the type alone', () => {
  const toCode = c.pipe(
    c.toInteger,
    c.checkAsync(async (id, { signal }) => {
      expectTypeOf(id).toEqualTypeOf<number>();
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      return id > 0;
    }),
    c.toText,
    withPath(
      withMessage(
        c.checkAsync((code) => isFree(code.trim())),
        'Taken',
      ),
      ['code'],
    ),
    minLength(2),
  );
  expectTypeOf(() => c.convertAsync('10', toCode)).returns.toEqualTypeOf<Promise<string>>();
  // @ts-expect-error the check reads text
  c.pipe(c.toInteger, c.checkAsync(isFree));
  // @ts-expect-error a row is no answer
  c.checkAsync(async (name: string) => ({ name }));
});
