import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { describeInChromium } from './support/browser.js';
import { tsc } from './support/compilers.js';
import { blocksOf, moduleOf } from './support/doc-examples.js';

const FOLDER = '.cache/docs';
const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' });

test('every example in the docs compiles, runs and gives what it says', () => {
  const examples = blocksOf('ts');
  expect(examples.length).toBeGreaterThan(150);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const { name, code } of examples) writeFileSync(`${FOLDER}/${name}.ts`, moduleOf(code));
  const compilerOptions = {
    strict: true,
    module: 'NodeNext',
    target: 'ES2022',
    types: ['node'],
    skipLibCheck: true,
    rootDir: '.',
  };
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  expect(tsc('typescript', '-p', FOLDER)).toBe('');
  const imports = examples.map(
    ({ name }) => `await import('${pathToFileURL(resolve(FOLDER, `${name}.js`))}');`,
  );
  writeFileSync(`${FOLDER}/all.mjs`, imports.join('\n'));
  node(`${FOLDER}/all.mjs`);
});

test("the README's example command checks the sample file", () => {
  expect(node('--import', 'tsx', 'examples/check-records.ts')).toContain(
    '2 of 4 records are users',
  );
});

describeInChromium('the HTML examples', (open) => {
  test.each(blocksOf('html'))('$name logs true', async ({ code }) => {
    // The policy allows no inline script, so each is served as a file.
    const files = { '/log.js': 'window.logged = []; console.log = (line) => logged.push(line);' };
    const html = code
      .replaceAll('node_modules/narrowly', '')
      .replace(/<script([^>]*)>([^<]+)</g, (_, attributes, script, at) => {
        files[`/${at}.js`] = script.replace("'./", "'").replace("'//", "'/");
        return `<script${attributes} src="/${at}.js"><`;
      });
    const { page, errors } = await open({
      ...files,
      '/index.html': `<script src="/log.js"></script>${html}`,
    });
    expect([errors, await page.evaluate('[...new Set(logged)]')]).toEqual([[], [true]]);
  });
});
