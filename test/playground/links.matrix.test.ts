import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { describeInBrowsers } from './browsers.js';
import { builtSite, fragmentOf, visit } from './reader.js';

describeInBrowsers("the playground's links and worker", (newPage, isChromium) => {
  const site = builtSite();
  const requests = [];
  // Neither sends a policy, as a static host would not.
  const [home, elsewhere] = ['home', 'elsewhere'].map((name) =>
    createServer(({ url }, response) => {
      requests.push(`${name} ${url}`);
      const file = { '/': 'index.html', '/page.js': 'page.js', '/style.css': 'style.css' }[url];
      const type = { '/': 'html', '/style.css': 'css' }[url] ?? 'javascript';
      response.writeHead(200, {
        'content-type': `text/${type}`,
        'access-control-allow-origin': '*',
      });
      response.end(file ? readFileSync(new URL(file, site())) : '');
    }).on('upgrade', ({ url }, socket) => {
      requests.push(`${name} ${url}`);
      socket.destroy();
    }),
  );
  const urlOf = (server) => `http://127.0.0.1:${server.address().port}/`;
  beforeAll(() =>
    Promise.all(
      [home, elsewhere].map((server) => once(server.listen(0, '127.0.0.1'), 'listening')),
    ),
  );
  afterAll(() => [home, elsewhere].forEach((server) => server.close()));

  const readers = [];
  async function open(fragment = '', prepare = () => {}) {
    const page = await newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    let workers = 0;
    // Only Playwright has this event.
    page.on('worker', () => workers++);
    await prepare(page);
    readers.push({ ...(await visit(page, urlOf(home) + fragment)), workers: () => workers });
    return readers.at(-1);
  }
  afterEach(async () => {
    for (const { page, errors } of readers.splice(0)) {
      await page.close();
      expect(errors).toEqual([]);
    }
  });

  test('a copied link holds the code, the JSON and the chosen guard', async () => {
    const author = await open();
    const code = "const a = literal('é😀#%');\nconst b = arrayOf(a);";
    await author.check(code, '"é😀#%"');
    await author.choose('subject', 'a');
    await author.press('Copy link');
    await author.sees('The link is copied.');
    const link = await author.page.evaluate(
      // Firefox asks the user before a page may read the clipboard.
      isChromium ? 'navigator.clipboard.readText()' : 'location.href',
    );

    const reader = await open(`${new URL(link).hash}).`);
    expect([await reader.typed('guard'), await reader.verdict()]).toEqual([code, 'Not run yet.']);
    await reader.press('Run this code');
    expect(await reader.verdict()).toBe('Passes');
  });

  test("the reader's own text survives a reload at once, and runs", async () => {
    const reader = await open();
    await reader.paste('guard', 'isObject');
    await reader.page.reload();
    expect([await reader.verdict(), await reader.typed('guard')]).toEqual(['Passes', 'isObject']);
  });

  test('with storage turned off, the address alone survives a reload', async () => {
    const reader = await open('', (page) =>
      (page.addInitScript ?? page.evaluateOnNewDocument).call(
        page,
        "Object.defineProperty(window, 'sessionStorage', { get() { throw Error('off') } })",
      ),
    );
    await reader.paste('guard', 'isObject');
    await reader.until(reader.hash).toMatch(/^#v1=/);
    await reader.page.reload();
    expect([await reader.verdict(), await reader.typed('guard')]).toEqual([
      'Not run yet.',
      'isObject',
    ]);
  });

  test('nothing but asking runs the code of a link', async () => {
    const reader = await open(fragmentOf({ code: 'isNumber', json: '1' }));
    const { page } = reader;
    await reader.paste('json', '2');
    await reader.paste('guard', 'isNumber;');
    await reader.press('Measure speed');
    await reader.press('Use a sample');
    await pause(600);
    await page.reload();
    expect([await reader.verdict(), reader.workers()]).toEqual(['Not run yet.', 0]);

    await reader.press('Rules');
    await page.focus('#guard');
    await reader.shortcut('z');
    expect(await reader.typed('guard')).toContain('isPassword');
    await reader.press('Bring back my text');
    expect([await reader.verdict(), await reader.typed('guard')]).toEqual([
      'Not run yet.',
      'isNumber;',
    ]);

    await reader.press('Run');
    expect(await reader.verdict()).toBe('Passes');
    if (isChromium) expect(reader.workers()).toBeGreaterThan(0);
  });

  test('a link opened over typed text waits, and the text can be brought back', async () => {
    const reader = await open();
    await reader.check('isString', '"mine"');
    await reader.page.goto(urlOf(home) + fragmentOf({ code: 'isNull', json: '1', mayRun: true }));
    await reader.sees('This code came from a link');
    expect([await reader.verdict(), await reader.typed('guard')]).toEqual([
      'Not run yet.',
      'isNull',
    ]);
    await reader.press('Bring back my text');
    expect([await reader.verdict(), await reader.typed('json')]).toEqual(['Passes', '"mine"']);
  });

  test.each([
    ['cut short', fragmentOf({ code: 'isNull', json: '1' }).slice(0, -3)],
    ['not in the format', '#v1=%%%'],
    ['of another format', '#v2=abc'],
    ['of another shape', fragmentOf({ code: 1 })],
    ['too large when unpacked', fragmentOf({ code: ' '.repeat(2e7), json: '' })],
  ])('a link that is %s says so, and loses nothing', async (_, fragment) => {
    const reader = await open(fragment);
    expect(await reader.text('notice')).toContain('This link cannot be read');
    await reader.check('isString', '"mine"');
    await reader.until(reader.hash).not.toBe(fragment);
    await reader.page.goto(urlOf(home) + fragment);
    await reader.sees('This link cannot be read');
    expect([await reader.verdict(), await reader.typed('json')]).toEqual(['Passes', '"mine"']);
  });

  test('text too large for a link says so, and still survives a reload', async () => {
    const reader = await open();
    const lines = Array.from({ length: 20_000 }, () => randomBytes(45).toString('base64'));
    await reader.check('refine(areStrings, exactLength(20_000))', JSON.stringify(lines, null, 1));
    await reader.sees('too large for a link');
    await reader.page.reload();
    expect([await reader.verdict(), await reader.hash()]).toEqual(['Passes', '']);
  });

  test('an endless loop ends on Stop, on an edit, or by itself', async () => {
    const reader = await open();
    const { page } = reader;
    async function loop() {
      await reader.paste('guard', 'for (;;);');
      await reader.sees('Running…');
    }
    await loop();
    await reader.press('Stop');
    expect([await reader.verdict(), await reader.typed('guard')]).toEqual([
      'Stopped.',
      'for (;;);',
    ]);
    await loop();
    expect(await reader.check('isObject')).toBe('Passes');
    await loop();
    expect(await reader.verdict()).toContain('Stopped after 10 seconds');
    if (isChromium) await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0);
  });

  test('an error in a timer is reported, and a message from the code is not taken for an answer', async () => {
    const reader = await open();
    const late = 'setTimeout(() => { throw Error("late") }); await new Promise(() => {})';
    expect(await reader.check(late)).toMatch(/The run ended early.*late/);
    expect(await reader.check('postMessage({ issues: [] }); isNull')).toContain('Fails');
  });

  test("the page asks for its three files, and a link's code can ask for nothing", async () => {
    const code = `
      const attempts = (url) => [
        () => fetch(url + 'fetch', { mode: 'no-cors' }),
        () => importScripts(url + 'script'),
        () => (0, eval)('import("' + url + 'module")'),
        () => new FontFace('a', 'url(' + url + 'font)').load(),
        () => { const request = new XMLHttpRequest(); request.open('GET', url + 'xhr', false); request.send() },
        () => ended(new WebSocket(url.replace('http', 'ws') + 'socket')),
        () => ended(new EventSource(url + 'events')),
        () => ended(new Worker(url + 'worker')),
        () => ended(new Worker('data:text/javascript,importScripts("' + url + 'nested");postMessage(1)')),
      ];
      const ended = (source) => new Promise((resolve, reject) => {
        source.onopen = source.onmessage = resolve;
        source.onerror = (event) => (event.preventDefault(), reject());
      });
      const all = ${JSON.stringify([urlOf(home), urlOf(elsewhere)])}.flatMap(attempts);
      const results = await Promise.allSettled(all.map(async (attempt) => attempt()));
      results.filter(({ status }) => status === 'rejected').length;
      origin;
      isNull`;
    requests.length = 0;
    const reader = await open(fragmentOf({ code, json: 'null' }));
    await reader.press('Run this code');
    expect(await reader.verdict()).toBe('Passes');
    expect(await reader.all('#printed code')).toEqual(['18', '"null"']);
    expect(requests.sort()).toEqual(['home /', 'home /page.js', 'home /style.css']);
  });
});
