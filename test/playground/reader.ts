import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll } from 'vitest';
import { buildPlayground } from '../../scripts/build-playground.js';

/** Builds the playground for a suite. The result gives its address, as a file with no server. */
export function builtSite() {
  let folder;
  beforeAll(() => buildPlayground((folder = mkdtempSync(join(tmpdir(), 'playground-')))));
  afterAll(() => rmSync(folder, { recursive: true }));
  return () => pathToFileURL(join(folder, 'index.html')).href;
}

/** Opens the playground in a page, and gives what a reader does with it. */
export async function visit(page, url) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const settled = () => page.waitForSelector('#results[aria-busy=false]');
  const text = (id) => page.textContent(`#${id}`);
  const all = (selector) => page.locator(selector).allTextContents();

  async function verdict() {
    await settled();
    return text('verdict');
  }

  async function paste(id, pasted) {
    await page.focus(`#${id}`);
    await page.keyboard.press('ControlOrMeta+a');
    await page.locator(`#${id}`).evaluate((editor, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    }, pasted);
  }

  await page.goto(url);
  await settled();
  return {
    page,
    errors,
    text,
    all,
    verdict,
    paste,
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    typed: async (id) => (await all(`#${id} .cm-line`)).join('\n'),
    async check(code, json) {
      await paste('guard', code);
      if (json !== undefined) await paste('json', json);
      await page.keyboard.press('ControlOrMeta+Enter');
      return verdict();
    },
  };
}
