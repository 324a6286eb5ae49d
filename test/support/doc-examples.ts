import { readFileSync, readdirSync } from 'node:fs';
import { ENTRY_FOLDERS } from '../../scripts/public-api.js';

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const TYPES = {
  narrowly: ['Guard', 'Infer', 'Refined', 'Refinement'],
  'narrowly/convert': ['Converted', 'Converter', 'ConverterInput', 'Convertible', 'Encoded'],
};
const ENTRIES = await Promise.all(
  ['narrowly', ...ENTRY_FOLDERS.map((folder) => `narrowly/${folder}`)].map(async (entry) => [
    entry,
    Object.keys(await import(entry)),
  ]),
);

/** The fenced blocks of one language in every page. */
export const blocksOf = (language) =>
  PAGES.flatMap((page) =>
    [
      ...readFileSync(page, 'utf8').matchAll(
        new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'),
      ),
    ].map(([, code], index) => ({
      name: `${page.replace(/\W/g, '-')}-${index}`,
      code,
    })),
  );

/** The blocks of a page that stand for files, by the `title` on their fence. */
export const filesOf = (page) =>
  Object.fromEntries(
    [...readFileSync(page, 'utf8').matchAll(/^```ts title=(\S+)\n([^]*?)^```/gm)].map(
      ([, name, code]) => [name, code],
    ),
  );

/** The indent, a statement on one line or as Prettier wraps it, and the comment's result. */
const statementBefore = (mark) =>
  RegExp(String.raw`^( *)(\S.*(?:(?:\n\1 .*)+\n\1[)\]}].*)?);\s+// ${mark} (.*)$`, 'gm');

/**
 * An example as a module that checks itself. `x; // => y` compares, and `x; // throws y` expects
 * that message, also after an `await`. An example with no import gets the names that it uses.
 */
export function moduleOf(code) {
  const used = (name) =>
    new RegExp(`(?<!\\w|[^.]\\.)${name}\\b`).test(code) &&
    !new RegExp(`(const|function|type) ${name}\\b`).test(code);
  const imports = ENTRIES.map(([entry, values]) => {
    const types = (TYPES[entry] ?? []).filter(used).map((name) => `type ${name}`);
    return `import { ${[...values.filter(used), ...types].join(', ')} } from '${entry}';`;
  });
  const body = code
    .replace(statementBefore('=>'), '$1assert.deepEqual<unknown>($2, $3);')
    .replace(statementBefore('throws'), (_, indent, action, message) => {
      const start = /\bawait\b/.test(action) ? 'await assert.rejects(async ' : 'assert.throws(';
      return `${indent}${start}() => ${action}, { message: ${JSON.stringify(message)} });`;
    });
  if (/\/\/ (=>|throws)/.test(body)) throw new Error(`A result follows no statement in:\n${code}`);
  return `import { strict } from 'node:assert';
    const assert: { deepEqual<T>(a: T, b: T): void } & Pick<typeof strict, 'throws' | 'rejects'> = strict;
    ${/^import /m.test(code) ? '' : imports.join('\n')}
    ${body}`;
}
