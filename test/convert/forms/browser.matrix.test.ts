import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInChromium } from '../../support/browser.js';
import { server } from './programs/order-server.js';

async function fill(scope, values) {
  for (const [name, value] of Object.entries(values))
    await scope.locator(`[name="${name}"]`).fill(value);
}

describeInChromium('forms in a browser', (open, newPage) => {
  let script;
  beforeAll(async () => {
    const { outputFiles } = await build({
      entryPoints: ['test/convert/forms/programs/sign-up.tsx'],
      bundle: true,
      write: false,
      define: { 'process.env.NODE_ENV': '"production"' },
    });
    script = outputFiles[0].text;
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  });
  afterAll(() => server.close());

  test.each([
    ['checked', {}, [], { email: 'ann@example.org' }, {}],
    [
      'converted',
      { age: '17' },
      ['age: Adults only'],
      { email: ' Ann@Example.org', age: '30' },
      { age: 30 },
    ],
  ])(
    'react-hook-form shows all that is wrong with a %s sign-up',
    async (id, bad, messages, good, extra) => {
      const { page, errors } = await open({
        '/index.html': '<main></main><script src="/main.js"></script>',
        '/main.js': script,
      });
      const form = page.locator(`#${id}`);
      const shown = async () => (await form.locator('li').allTextContents()).sort();
      const others = [...messages, 'email: Enter an email', 'terms: Accept the terms'];
      const weak = [
        'password: Add a capital',
        'password: Add a digit',
        'password: Use 8 characters',
      ];

      await fill(form, { email: 'ann', password: 'abc', confirm: 'abd', ...bad });
      await form.locator('button').click();
      await expect
        .poll(shown, { timeout: 20_000 })
        .toEqual([...others, ...weak, 'confirm: The passwords differ'].sort());

      await fill(form, { password: 'Abcdefg1', confirm: 'Abcdefg1' });
      await expect.poll(shown, { timeout: 20_000 }).toEqual(others);

      await fill(form, good);
      await form.locator('[name=terms]').check();
      await form.locator('button').click();
      expect(JSON.parse(await form.locator('output:not(:empty)').textContent())).toEqual({
        email: 'ann@example.org',
        password: 'Abcdefg1',
        confirm: 'Abcdefg1',
        terms: true,
        ...extra,
      });
      expect(errors).toEqual([]);
    },
  );

  let page;
  /** Fills in the order form, submits it, and gives the server's answer. */
  async function order(kind, values, more) {
    page ??= await newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/${kind}`);
    await fill(page, values);
    await more?.(page);
    await page.click('button');
    return JSON.parse(await page.textContent('pre'));
  }
  const choose = (page, name, text) =>
    page.setInputFiles('[name=logo]', { name, mimeType: 'text/plain', buffer: Buffer.from(text) });

  test.each(['multipart', 'urlencoded', 'query'])('a %s form that is left blank', async (kind) => {
    expect(await order(kind, { name: 'Zoë' })).toEqual({
      name: 'Zoë',
      tip: 0,
      gift: false,
      news: false,
      extras: [],
      lines: [],
    });
  });

  test('a form that is filled in', async () => {
    const values = {
      name: ' Ann ',
      note: 'a\nb',
      tip: '5',
      due: '2024-07-01T12:00',
      'lines[0].sku': 'tea',
      'lines[2].sku': 'jam',
      'lines[2][count]': '3',
    };
    const answer = await order('multipart', values, async (page) => {
      for (const box of await page.locator('[type=checkbox]').all()) await box.check();
      await page.selectOption('select', ['bag', 'wrap']);
      await choose(page, 'logo.txt', 'hello');
    });
    expect(answer).toEqual({
      name: 'Ann',
      note: 'a\r\nb',
      tip: 5,
      due: '2024-07-01T10:00:00.000Z',
      gift: true,
      news: true,
      extras: ['bag', 'wrap'],
      lines: [
        { sku: 'tea', count: 1 },
        { sku: 'jam', count: 3 },
      ],
      logo: 'logo.txt: hello',
    });
  });

  test('one chosen option is a list, and an empty file is a file', async () => {
    const answer = await order('multipart', { name: 'Ann' }, async (page) => {
      await page.selectOption('select', 'card');
      await choose(page, 'empty.txt', '');
    });
    expect(answer).toMatchObject({ extras: ['card'], logo: 'empty.txt: ' });
  });

  test('errors come back under the names of the fields', async () => {
    const answer = await order('multipart', { name: '  ', 'lines[2][count]': '3' }, (page) =>
      choose(page, 'big.txt', 'x'.repeat(101)),
    );
    expect(answer).toEqual({
      errors: { name: ['Enter your name'], 'lines[2].sku': ['Name the item'], logo: ['Too large'] },
    });
  });
});
