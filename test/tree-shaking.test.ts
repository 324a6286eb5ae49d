import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import * as n from 'narrowly';
import { expect, test } from 'vitest';
import { rollUp } from './support/bundle.js';

const importsOf = (file) =>
  [
    ...readFileSync(`dist/esm/${file}`, 'utf8').matchAll(
      /^(?:import|export) \{(.*)\} from '(.*)';$/gm,
    ),
  ].map(([, names, from]) => ({
    names: names.trim().split(', '),
    file: posix.join(posix.dirname(file), from),
  }));

test('loading the package does no work', async () => {
  expect((await rollUp(`import 'narrowly';`)).modules).toEqual([]);
});

test('no export drags in a module that it does not import, or a sibling form', async () => {
  const reachable = (file) => [file, ...importsOf(file).flatMap((next) => reachable(next.file))];
  for (const { names, file } of importsOf('index.js')) {
    const name = names.find((candidate) => candidate.startsWith('is')) ?? names[0];
    const { code, modules } = await rollUp(
      `export { ${name} } from ${JSON.stringify(`${process.cwd()}/dist/esm/${file}`)};`,
    );
    const exported = [...code.matchAll(/^(?:const|function|class) (\w+)/gm)]
      .map((match) => match[1])
      .filter((found) => found in n);
    expect(reachable(file)).toEqual(expect.arrayContaining(modules));
    expect(
      exported.filter((found) => found !== name && /^(are[A-Z]|assertIs[A-Z])/.test(found)),
    ).toEqual([]);
    // A predicate may rest on another, but never on a composer, a rule or the error.
    if (file.startsWith('predicates/'))
      expect(
        modules.filter((module) => /^(composers|rules|inspect)\/|core\/guard-error/.test(module)),
      ).toEqual([]);
  }
});

test('an unused composed guard leaves nothing behind', async () => {
  const { modules } = await rollUp(`import * as n from 'narrowly';
    const unused = n.objectOf({ at: n.arrayOf(n.isDate), id: n.optional(n.refine(n.isEmail, n.maxLength(9))) });
    export const { isString } = { isString: n.isString };`);
  expect(modules).toEqual(['core/internal/node.js', 'predicates/primitive/is-string.js']);
});

test('bundlers are given no reason to add a polyfill, nor browsers to report code generation', () => {
  const withoutStringsOrKeys = readFileSync('dist/index.min.mjs', 'utf8')
    .replace(/"(?:[^"\\]|\\.)*"/g, '""')
    .replace(/([{,])\w+:/g, '$1');
  expect(withoutStringsOrKeys).not.toMatch(/(?<![\w.])(Buffer\b|require\(|eval\(|Function\()/);
});

const entry = (folder) => JSON.stringify(`${process.cwd()}/dist/esm/${folder}/index.js`);

test.each([
  'compile',
  'specialize',
  'type-text',
  'convert',
  'contracts',
  'messages',
  'compat/type-predicates',
])('loading %s does no work', async (folder) => {
  expect((await rollUp(`import ${entry(folder)};`)).modules).toEqual([]);
});

test('a conversion whose result is unused still runs, and an unused converter does not', async () => {
  const { modules } = await rollUp(`import * as c from ${entry('convert')};
    const unused = c.toArrayOf(c.toDate);
    c.convert(globalThis.input, c.toInteger);`);
  expect(modules).toContain('convert/convert.js');
  expect(modules).not.toContain('convert/to-array-of.js');
  const tried = await rollUp(
    `import * as c from ${entry('convert')}; c.tryConvert(1, globalThis.converter);`,
  );
  expect(tried.modules).toContain('convert/try-convert.js');
});

test('only a bundle with lazy has the code for recursion', async () => {
  const modulesOf = async (names) => (await rollUp(`export { ${names} } from 'narrowly';`)).modules;
  expect(await modulesOf('arrayOf, isUnion, objectOf, strip, validate')).not.toContain(
    'core/internal/recursion.js',
  );
  expect(await modulesOf('lazy')).toContain('core/internal/recursion.js');
});
