// The first example of docs/forms.md and its recipes, as they are written there.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { JSDOM } from 'jsdom';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { act, createElement as h, useActionState } from 'react';
import { renderToReadableStream } from 'react-dom/server';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { tsc } from '../../support/compilers.js';
import { filesOf } from '../../support/doc-examples.js';

const HOME = resolve('.cache/sign-up');
const { window } = new JSDOM();
const { document } = window;

const TYPES = `
  import { useActionState } from 'react';
  import { signUp } from './actions.js';
  import { useSignUp } from './use-sign-up.js';

  useSignUp().handleSubmit((user) => {
    user satisfies { name: string; age?: number; plan: 'free' | 'pro'; terms: true };
    // @ts-expect-error the handler gets the converted age
    user.age satisfies string | undefined;
  });
  useSignUp().register('name');
  // @ts-expect-error the form has no such field
  useSignUp().register('nmae');
  useActionState(signUp, null)[0]?.errors?.email satisfies string[] | undefined;`;

beforeAll(() => {
  const files = {
    'sign-up.ts': /^```ts\n([^]*?)^```/m.exec(readFileSync('docs/forms.md', 'utf8'))[1],
    ...filesOf('docs/forms.md'),
    'types.ts': TYPES,
    'tsconfig.json': JSON.stringify({
      extends: resolve('test/convert/forms/programs/tsconfig.json'),
    }),
  };
  mkdirSync(HOME, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(`${HOME}/${name}`, text);
  for (const [name, value] of Object.entries({ window, document, navigator: window.navigator }))
    vi.stubGlobal(name, value);
  vi.stubGlobal('HTMLElement', window.HTMLElement);
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
});
afterAll(() => vi.unstubAllGlobals());

/** The inputs of the form, with the props that `propsOf` gives for each name. */
const inputs = (propsOf) => [
  ...['name', 'email', 'password', 'confirm'].map((name) => h('input', propsOf(name))),
  h('input', { type: 'number', ...propsOf('age', { valueAsNumber: true }) }),
  ...['free', 'pro'].map((value) => h('input', { type: 'radio', value, ...propsOf('plan') })),
  h('input', { type: 'checkbox', ...propsOf('terms') }),
];

function type(form, values) {
  // React hears of a new value only if its own setter is passed by.
  const { set } = Object.getOwnPropertyDescriptor(window.HTMLInputElement.prototype, 'value');
  for (const [name, value] of Object.entries(values)) {
    const input = form.querySelector(`[name=${name}]`);
    set.call(input, value);
    input.dispatchEvent(new window.Event('input', { bubbles: true }));
  }
}

const REQUIRED = {
  name: 'Required',
  email: 'Required',
  plan: 'Required',
  password: 'Required',
  confirm: 'Required',
};

/** Sends the form blank, wrong and right. `submit` gives the message of each field that has one. */
async function fillIn(form, submit, change = (action) => action()) {
  expect(await submit()).toEqual({ ...REQUIRED, terms: 'Check this box' });

  await change(() => {
    type(form, { name: 'A', email: 'ann', age: '12', password: 'abc', confirm: 'abd' });
    form.querySelector('[value=pro]').click();
    form.querySelector('[name=terms]').click();
  });
  expect(await submit()).toEqual({
    name: 'Enter at least 2 characters',
    email: 'Enter a valid email address',
    age: 'Enter 13 or more',
    password: 'Enter at least 8 characters',
  });

  await change(() => type(form, { email: 'Bob@example.org', password: 'abcdefgh' }));
  expect(await submit()).toMatchObject({
    name: 'Enter at least 2 characters',
    email: 'Taken',
    confirm: 'The passwords differ',
  });

  const password = 'abcdefgh';
  await change(() =>
    type(form, { name: ' Ann', email: 'Ann@Example.org', age: '', password, confirm: password }),
  );
  expect(await submit()).toEqual({});
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

test('the recipes compile, and give their handlers the converted types', () => {
  expect(tsc('typescript-7', '-p', HOME)).toBe('');
});

test('react-hook-form', async () => {
  const { createRoot } = await import('react-dom/client');
  const { useSignUp } = await import(`${HOME}/use-sign-up.ts`);
  const saved = [];
  let errors;
  function SignUp() {
    const { register, handleSubmit, formState } = useSignUp();
    errors = formState.errors;
    return h('form', { onSubmit: handleSubmit((user) => saved.push(user)) }, ...inputs(register));
  }
  const main = document.body.appendChild(document.createElement('main'));
  await act(async () => createRoot(main).render(h(SignUp)));
  const form = main.querySelector('form');

  const change = (action) => act(async () => action());
  const submit = async () => {
    await change(() => form.requestSubmit());
    return mapValues(errors, ({ message }) => message);
  };
  await fillIn(form, submit, change);
  const password = 'abcdefgh';
  expect(saved).toStrictEqual([
    {
      name: 'Ann',
      email: 'ann@example.org',
      plan: 'pro',
      password,
      confirm: password,
      terms: true,
    },
  ]);
});

test('the FileList that it gives for an unchosen file is missing', () => {
  const { files } = Object.assign(document.createElement('input'), { type: 'file' });
  const toProfile = c.fromForm(c.toObjectOf({ photo: n.optional(n.isFile) }));
  expect([files.length, c.convert({ photo: files }, toProfile)]).toEqual([0, {}]);
});

test("a server action, with React's hidden fields", async () => {
  const { createServerReference } = await import('react-server-dom-webpack/client.edge');
  const { signUp } = await import(`${HOME}/actions.ts`);
  const reference = createServerReference('actions#signUp');
  function SignUp() {
    const [, action] = useActionState(reference, null);
    return h('form', { action }, ...inputs((name) => ({ name })));
  }
  const page = document.body.appendChild(document.createElement('div'));
  page.innerHTML = await new Response(await renderToReadableStream(h(SignUp))).text();
  const form = page.querySelector('form');
  const sent = () => new window.FormData(form);
  expect([...sent().keys()]).toEqual(
    expect.arrayContaining(['$ACTION_KEY', expect.stringMatching(/^\$ACTION_\w+:0$/)]),
  );

  let state;
  await fillIn(form, async () => {
    state = await signUp(state, sent());
    const { errors = {} } = state;
    expect(Object.getPrototypeOf(errors)).toBe(Object.prototype);
    return mapValues(errors, String);
  });
  expect(state).toEqual({ welcome: 'Ann' });

  const names = ['name', 'email', 'password', 'confirm', 'plan', 'terms'];
  const isStrict = n.strictObjectOf(Object.fromEntries(names.map((name) => [name, n.isString])));
  for (const shape of [isStrict, c.toRecordOf(c.toText, c.toText)])
    expect(Object.keys(c.convert(sent(), c.fromForm(shape)))).toEqual(names);
});

/** The server's half of the page. Superforms' index also has its client, which a bundler drops. */
async function loadSveltePage() {
  const outfile = `${HOME}/page.mjs`;
  const withoutClient = {
    name: 'without-client',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^\$app\/|\.svelte$/ }, () => ({
        external: true,
        sideEffects: false,
      })),
  };
  await build({
    entryPoints: [`${HOME}/+page.server.ts`],
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['narrowly'],
    plugins: [withoutClient],
    outfile,
  });
  return import(pathToFileURL(outfile).href);
}

test('Superforms', async () => {
  const { actions, load } = await loadSveltePage();
  const password = 'abcdefgh';
  const good = { name: 'Ann', email: 'ann@example.org', plan: 'pro', password, confirm: password };
  async function send(fields) {
    const body = new URLSearchParams({ ...good, ...fields });
    const request = new Request('http://localhost/', { method: 'POST', body });
    const answer = await actions.default({ request });
    return answer.form ?? answer.data.form;
  }

  expect((await load()).form).toMatchObject({ errors: {}, data: { terms: false } });
  expect(await send({ terms: 'on', age: '30' })).toMatchObject({
    valid: true,
    data: { ...good, age: 30, terms: true },
  });
  expect((await send({ terms: 'on', age: '' })).valid).toBe(true);
  for (const unchecked of [{}, { terms: '' }, { terms: 'off' }, { terms: 'no' }, { terms: '0' }])
    expect((await send(unchecked)).errors).toEqual({ terms: ['Check this box'] });
  for (const age of ['13.5', '30 years', 'old'])
    expect((await send({ terms: 'on', age })).errors).toEqual({ age: ['Enter a whole number'] });
  expect((await send({ terms: 'on', email: 'bob@example.org', confirm: 'a' })).errors).toEqual({
    email: ['Taken'],
    confirm: ['The passwords differ'],
  });
});
