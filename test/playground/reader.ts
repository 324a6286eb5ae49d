import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { afterAll, beforeAll, expect } from 'vitest';
import { buildPlayground } from '../../scripts/build-playground.js';

/** The format of links, which has to stay readable. */
export const fragmentOf = (input) =>
  `#v1=${deflateSync(JSON.stringify(input)).toString('base64url')}`;

/** Builds the playground for a suite. The result gives its address, as a file with no server. */
export function builtSite() {
  let folder;
  beforeAll(() => buildPlayground((folder = mkdtempSync(join(tmpdir(), 'playground-')))));
  afterAll(() => rmSync(folder, { recursive: true }));
  return () => pathToFileURL(join(folder, 'index.html')).href;
}

/** Firefox reports these as errors of the page, though they are requests it refused, or errors that were caught. */
const FIREFOX_NOTICE =
  /^(Content-Security-Policy|downloadable font|Firefox can’t establish|Failed to read data from the ReadableStream)/;

/** Opens the playground in a page of Playwright's or Puppeteer's, and gives what a reader does with it. */
export async function visit(page, url) {
  const errors = [];
  page.on('pageerror', ({ message }) => FIREFOX_NOTICE.test(message) || errors.push(message));
  const settled = () => page.waitForSelector('#results[aria-busy=false]');
  const text = (id) => page.$eval(`#${id}`, (node) => node.textContent);
  const all = (selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent));
  const until = (read) => expect.poll(read, { timeout: 25_000 });

  async function verdict() {
    await settled();
    return text('verdict');
  }

  /** Presses a key together with Control, or with Command on a Mac. */
  async function shortcut(key, held = process.platform === 'darwin' ? 'Meta' : 'Control') {
    await page.keyboard.down(held);
    await page.keyboard.press(key);
    await page.keyboard.up(held);
  }

  async function paste(id, pasted) {
    await page.focus(`#${id}`);
    await shortcut('a');
    await page.$eval(
      `#${id}`,
      (editor, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', pasted);
        // Firefox's ClipboardEvent takes no data from a script.
        editor.dispatchEvent(
          Object.assign(new Event('paste', { cancelable: true }), { clipboardData }),
        );
      },
      pasted,
    );
  }

  /** Clicks with the mouse, also on a button that is turned off. */
  async function press(name) {
    const isThere = (name) =>
      [...document.querySelectorAll('button')].find(
        (button) => button.checkVisibility() && button.textContent.trim() === name,
      );
    await until(() => page.evaluate(`!!(${isThere})(${JSON.stringify(name)})`)).toBe(true);
    await (await page.evaluateHandle(isThere, name)).asElement().click({ force: true });
  }

  await page.goto(url);
  await settled();
  return {
    page,
    errors,
    text,
    all,
    until,
    verdict,
    shortcut,
    paste,
    press,
    attribute: (id, name) => page.$eval(`#${id}`, (node, name) => node.getAttribute(name), name),
    isVisible: (id) => page.$eval(`#${id}`, (node) => node.checkVisibility()),
    sees: (words) => until(() => page.evaluate('document.body.innerText')).toContain(words),
    overflow: () => page.$eval('html', (root) => root.scrollWidth - root.clientWidth),
    hash: () => page.evaluate('location.hash'),
    choose: (id, value) => (page.selectOption ?? page.select).call(page, `#${id}`, value),
    typed: async (id) => (await all(`#${id} .cm-line`)).join('\n'),
    async check(code, json) {
      await paste('guard', code);
      if (json !== undefined) await paste('json', json);
      await shortcut('Enter');
      return verdict();
    },
  };
}
