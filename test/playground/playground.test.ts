// What a change to the package could break. The matrices beside this file test the page itself.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import * as messages from 'narrowly/messages';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { describeInBrowsers } from './browsers.js';
import { builtSite, visit } from './reader.js';

describeInBrowsers('the playground', (newPage) => {
  const url = builtSite();
  let reader;
  beforeAll(async () => {
    reader = await visit(await newPage(), url());
  });
  afterEach(() => expect(reader.errors).toEqual([]));

  test('has examples that run', async () => {
    const verdicts = {};
    for (const title of await reader.all('#examples button')) {
      await reader.press(title);
      verdicts[title] = await reader.verdict();
    }
    expect(verdicts).toEqual({
      'An object': 'Fails, with 2 issues',
      Rules: 'Fails, with 2 issues',
      'A tagged union': 'Passes',
      Recursion: 'Fails, with 1 issue',
      'A converter': 'Passes',
      'An async check': 'Fails, with 2 issues',
      'A type as text': 'Passes',
    });
    expect(await reader.isVisible('restore')).toBe(false);
  });

  test('has a type, a schema and a sample that passes for each example', async () => {
    for (const title of await reader.all('#examples button')) {
      await reader.press(title);
      await reader.verdict();
      expect(await reader.text('type'), title).toMatch(/: (string|number)/);
      expect(JSON.parse(await reader.text('schema')).type, title).toMatch(/object|array/);
      await reader.press('Use a sample');
      expect([await reader.verdict(), await reader.text('sample-hint')], title).toEqual([
        'Passes',
        '',
      ]);
    }
  });

  test('offers every language of the package', async () => {
    const offered = await reader.page.$$eval('#language option', (all) =>
      all.map((one) => one.value),
    );
    const languages = Object.keys(messages).filter((name) => !/[A-Z]/.test(name));
    expect(offered.sort()).toEqual(['', ...languages].sort());
  });

  test("takes the README's first example unchanged, and gives the results that it states", async () => {
    const [, code] = /^```ts\n([^]*?)^```/m.exec(readFileSync('README.md', 'utf8'));
    const user = { email: 'ops@example.org', name: 'Ops', tags: [] };
    expect(await reader.check(code, JSON.stringify(user))).toBe('Passes');
    const stated = [...code.matchAll(/\/\/ => (.*)/g)].map(([, result]) =>
      result.replaceAll("'", '"'),
    );
    expect(stated).not.toEqual([]);
    expect(await reader.all('#printed code')).toEqual(stated);
    expect(await reader.check(code, JSON.stringify({ ...user, tags: [1] }))).toBe(
      'Fails, with 1 issue',
    );
  });

  test('imports every entry of the package', async () => {
    const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
    const paths = Object.keys(exports).filter((path) => exports[path].import);
    const entries = paths.map((path) => `narrowly${path.slice(1)}`);
    const code = entries.map(
      (entry, index) => `import * as e${index} from '${entry}'; Object.keys(e${index}).length;`,
    );
    expect(await reader.check(`${code.join('\n')}\ne0.isString`, '"a"')).toBe('Passes');
    const counts = await Promise.all(
      paths.map(async (path) =>
        String(Object.keys(await import(resolve(exports[path].import.default))).length),
      ),
    );
    expect(await reader.all('#printed code')).toEqual(counts);
  });
});
