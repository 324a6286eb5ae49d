import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInChromium } from './support/browser.js';

describeInChromium('the playground', (_, newPage) => {
  let server, page;
  const errors = [];
  const text = (id) => page.textContent(`#${id}`);
  beforeAll(async () => {
    server = spawn(process.execPath, ['--import', 'tsx', 'scripts/playground.ts']);
    const [line] = await once(server.stdout, 'data');
    page = await newPage({ viewport: { width: 360, height: 640 } });
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(/http\S+\//.exec(line)[0]);
  });
  afterAll(() => server.kill());

  test('opens on an example with its issues, type and schema', async () => {
    expect(await text('verdict')).toBe('Fails, with 2 issues');
    expect(await page.locator('#issues code').allTextContents()).toEqual(['role', 'tags › 1']);
    expect(await text('type')).toContain('tags: string[]');
    expect(JSON.parse(await text('schema')).properties.email.format).toBe('email');
  });

  test('follows the keyboard', async () => {
    for (const typed of ['const item = isNumber; arrayOf(item)', '[1']) {
      await page.keyboard.press('Tab');
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.type(typed);
    }
    expect([await text('type'), await page.getAttribute('#json', 'aria-invalid')]).toEqual([
      'number[]',
      'true',
    ]);
    expect(await text('verdict')).toContain('The JSON has an error');
    await page.keyboard.type(']');
    expect(await text('verdict')).toBe('Passes');
  });

  test.each([
    ['arrayOf(', 'verdict', 'The guard has an error'],
    ['1', 'verdict', 'has to end in a guard'],
    ['() => { throw "own" }', 'verdict', 'The guard has an error: own'],
    ['isDate', 'schema', 'Date'],
  ])('says what is wrong with %s', async (code, id, message) => {
    await page.getByLabel('Guard').fill(code);
    expect(await text(id)).toContain(message);
  });

  test('shows typed text as text, and fits a phone', async () => {
    const markup = `<img src=x>${'w'.repeat(200)}`;
    await page.fill('#guard', `strictObjectOf({ a: literal('${markup}') })`);
    await page.fill('#json', JSON.stringify({ [markup]: 1 }));
    for (const id of ['issues', 'type', 'schema']) expect(await text(id)).toContain(markup);
    expect(
      await page.evaluate('[document.images.length, document.documentElement.scrollWidth]'),
    ).toEqual([0, 360]);
    expect(errors).toEqual([]);
  });
});
