import { cpSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import * as root from 'narrowly';
import * as converters from 'narrowly/convert';
import { expect, test } from 'vitest';
import { describeInChromium } from '../support/browser.js';
import { tsc } from '../support/compilers.js';
import { PAGES, blocksOf, filesOf } from '../support/doc-examples.js';
import { node, testExamplesOn } from '../support/run-examples.js';
import { workspace } from '../support/workspace.js';
import { rowsOf, spansOf } from './migration/guide.js';

testExamplesOn('typescript-7');

test('the additions in CONTRIBUTING.md compile within the source, and work', async () => {
  const files = filesOf('CONTRIBUTING.md');
  const project = workspace(files);
  for (const name of ['src', 'tsconfig.json'])
    cpSync(name, project.path(name), { recursive: true });
  // The page says that the compiler asks for a name, and then for a row in each table.
  for (const file of readdirSync('src', { recursive: true }).filter((one) => one.endsWith('.ts'))) {
    const source = readFileSync(`src/${file}`, 'utf8');
    const edited = file.endsWith('predicate-name.ts')
      ? source.replace("| 'integer'", "$& | 'even number'")
      : source.replace(/^ {2}'safe integer'(: .*)/m, "$&\n'even number'$1");
    if (edited !== source) project.write(`src/${file}`, edited);
  }
  expect(tsc('typescript-7', '-p', project.home, '--noEmit')).toBe('');
  const { isEven, pairOf, requiredKeys } = await project.load(...Object.keys(files));
  expect(root.explain([2, 3], pairOf(isEven))[0].message).toBe(
    'Expected even number at [1], got number',
  );
  expect(requiredKeys(root.objectOf({ id: isEven, nick: root.optional(isEven) }))).toEqual(['id']);
});

test('the layout table has each folder, above those that it imports', () => {
  const [table] = /^\| Folder.*(\n\|.*)*/m.exec(readFileSync('docs/architecture.md', 'utf8'));
  const rows = rowsOf(table)
    .slice(2)
    .map(([folders]) => spansOf(folders));
  const folderOf = (path) => path.split(sep)[0];
  const rowOf = (path) => rows.findIndex((folders) => folders.includes(folderOf(path)));
  const files = readdirSync('src', { recursive: true }).filter(
    (file) => file.includes(sep) && file.endsWith('.ts'),
  );
  const misplaced = files.flatMap((file) =>
    [...readFileSync(`src/${file}`, 'utf8').matchAll(/^(?:import|export|\}).* from '(\..*)';$/gm)]
      .map(([, specifier]) => join(dirname(file), specifier))
      .filter((target) => target.includes(sep) && folderOf(target) !== folderOf(file))
      .filter((target) => rowOf(target) <= rowOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(new Set(rows.flat())).toEqual(new Set(files.map(folderOf)));
  expect(misplaced).toEqual([]);
});

test.each(PAGES)('each link in %s leads to a page and a heading', (page) => {
  const broken = [
    ...readFileSync(page, 'utf8').matchAll(/\]\(([\w/.-]+\.(?:md|svg))(?:#([\w-]+))?\)/g),
  ].filter(([, file, anchor]) => {
    const path = join(dirname(page), file);
    if (!existsSync(path)) return true;
    const headings = readFileSync(path, 'utf8')
      .toLowerCase()
      .match(/(?<=^#+ ).*/gm);
    return (
      anchor &&
      !headings.some((text) => text.replace(/[^\w -]/g, '').replaceAll(' ', '-') === anchor)
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the migration tables send no one to a name that does not exist', () => {
  const cells = readFileSync('docs/migration.md', 'utf8')
    // These tables list values, not names.
    .replace(/^\| Their check.*(\n\|.*)*/gm, '')
    .match(/(?<=^\|[^|]*\|).*/gm);
  const names = cells.flatMap((cell) => cell.match(/(?<=`)\w+(?=[(`])/g) ?? []);
  expect(names.length).toBeGreaterThan(70);
  expect(names.filter((name) => !(name in root || name in converters))).toEqual([]);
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
