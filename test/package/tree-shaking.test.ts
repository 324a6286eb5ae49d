import { readFileSync } from 'node:fs';
import { tokenizer } from 'acorn';
import { expect, test } from 'vitest';
import { rollUp } from '../support/bundle.js';

test('loading the package does no work', async () => {
  expect((await rollUp(`import 'narrowly';`)).modules).toEqual([]);
});

test('an unused composed guard leaves nothing behind', async () => {
  const { modules } = await rollUp(`import * as n from 'narrowly';
    const unused = n.objectOf({ at: n.arrayOf(n.isDate), id: n.optional(n.refine(n.isEmail, n.maxLength(9))) });
    export const { isString } = { isString: n.isString };`);
  expect(modules).toEqual(['core/internal/node.js', 'predicates/primitive/is-string.js']);
});

test('bundlers are given no reason to add a polyfill, nor browsers to report code generation', () => {
  const tokens = tokenizer(readFileSync('dist/index.min.mjs', 'utf8'), { ecmaVersion: 'latest' });
  const withoutStringsOrKeys = [...tokens]
    .map(({ type, value }) => (type.label === 'name' ? value : type.label.replace(/^\w+$/, ' ')))
    .join('')
    .replace(/([{,])\w+:/g, '$1');
  expect(withoutStringsOrKeys).toContain('Array.isArray(');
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
