import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { tsconfig } from '../support/workspace.js';
import { projectOf } from './project.js';

const SOURCE = `/** @guard */
export interface Café {
  /** @pattern ^é$ */
  größe: string;
}
export type Unmarked = 1;
`;

test('--help and --version', () => {
  const { run } = projectOf();
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--inline') });
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  [[], 2, 'Name a command'],
  [['make'], 2, 'Unknown command "make"'],
  [['generate'], 2, 'Name at least one'],
  [['generate', 'a.ts', '--fast'], 2, '--fast'],
  [['generate', 'a.ts', '--check', '--watch'], 2, 'cannot be combined'],
  [['generate', 'a.ts', '--standalone', '--inline'], 2, '--standalone and --inline cannot be'],
  [['generate', 'a.ts', '--standalone', '--docs'], 2, '--standalone and --docs cannot be'],
  [['generate', 'a.ts', '--out', 'a.js'], 2, '--out needs'],
  [['generate', 'b.ts'], 1, 'b.ts: there is no such file'],
  [['generate', '.'], 1, 'is a folder'],
  [['generate', 'a.ts', '--project', 'no.json'], 1, 'no.json: there is no such file'],
  [['generate', 'a.ts', '--project', 'broken.json'], 1, 'broken.json:1: '],
  [['generate', 'a.ts', '--out', 'plain.ts'], 1, 'plain.ts was not written by narrowly generate'],
  [['generate', 'a.ts', '--out', 'a.ts/b.ts'], 1, 'a.ts'],
  [['generate', 'plain.ts'], 1, 'No exported type is marked'],
  [['generate', 'private.ts'], 1, 'private.ts:2: A is marked @guard, but is not exported'],
  [['generate', 'latin.ts'], 1, 'latin.ts:2: this is not utf-8 text'],
  [['generate', 'a.ts', 'twin.ts', '--out', 'all.ts'], 1, 'would both get isCafé'],
])('narrowly %j exits with %i', (args, status, message) => {
  const files = {
    'a.ts': SOURCE,
    'twin.ts': SOURCE,
    'plain.ts': 'export type A = 1;',
    'private.ts': '/** @guard */\ntype A = 1;\nexport {};',
    'latin.ts': Buffer.from(SOURCE, 'latin1'),
    'broken.json': '{ "compilerOptions": ',
    'tsconfig.json': JSON.stringify({
      files: [],
      compilerOptions: { target: 'ES2022', lib: ['ES2022'] },
    }),
  };
  const project = projectOf(files);
  const before = readdirSync(project.home);
  // Wrong usage never loads the compiler, so a process costs little there.
  const result = status === 2 ? project.run(...args) : project.attempt(...args.slice(1));
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^ +at /m);
  expect([readdirSync(project.home), project.read('plain.ts')]).toEqual([
    before,
    files['plain.ts'],
  ]);
});

test('--check, and errors, leave the output as it was', () => {
  const project = projectOf({ 'a.ts': SOURCE, 'b.ts': SOURCE });
  const generate = (...flags) => project.attempt('*.ts', ...flags);
  expect([generate('--check').status, project.has('a.guard.ts')]).toEqual([1, false]);
  expect(generate().stdout).toBe('Wrote a.guard.ts\nWrote b.guard.ts\n');
  const first = project.read('a.guard.ts');
  expect(first).not.toContain('Unmarked');
  project.write('b.guard.ts', project.read('b.guard.ts').replaceAll('\n', '\r\n'));
  expect(generate('--check').status).toBe(0);

  project.write('a.ts', SOURCE.replace('größe', 'size'));
  expect(generate('--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a.guard.ts is stale'),
  });
  project.write('b.ts', `${SOURCE}interface {`);
  expect(generate()).toMatchObject({ status: 1, stderr: expect.stringContaining('b.ts:7: ') });
  expect(project.read('a.guard.ts')).toBe(first);

  project.write('b.ts', 'export type B = 1;');
  generate();
  expect(project.read('b.guard.ts')).not.toContain('isCafé');
});

test('the encoding, the line ends and the path do not change the guards', async () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const files = {
    'plain/a.ts': SOURCE,
    'mark/a.ts': `\uFEFF${SOURCE}`,
    'little/a.ts': utf16(`\uFEFF${SOURCE}`),
    'big/a.ts': utf16(`\uFEFF${SOURCE}`).swap16(),
    'unmarked/a.ts': utf16(SOURCE),
    'mes données [1]/a.ts': SOURCE.replaceAll('\n', '\r\n'),
  };
  const project = projectOf({
    ...files,
    "l'été chaud.ts": SOURCE,
    'tsconfig.json': utf16(`\uFEFF${tsconfig({ lib: ['ES2022'] })}`),
  });
  project.generate(...Object.keys(files), "l'été chaud.ts");
  expect(
    new Set(Object.keys(files).map((file) => project.read(file.replace('.ts', '.guard.ts')))).size,
  ).toBe(1);
  expect(project.read("l'été chaud.guard.ts")).toContain(String.raw`from './l\'été chaud.js'`);
  project.write('tsconfig.json', '{}');
  const { isCafé } = await project.load('big/a.guard.ts');
  expect([{ größe: 'é' }, { größe: 'e' }].map(isCafé)).toEqual([true, false]);
});

test("the project's paths, references and other files count, and the order of arguments does not", async () => {
  const project = projectOf({
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './tsconfig.app.json' }] }),
    'tsconfig.app.json': tsconfig({ lib: ['ES2022'], paths: { '#lib': ['./src/lib.ts'] } }),
    'src/lib.ts': 'export interface Lib { a: 1 }',
    'src/more.ts': `import './lib.js'; declare module './lib.js' { interface Lib { b: 2 } }`,
    'src/a.ts': `import type { Lib } from '#lib';\n/** @guard */ export type A = Lib[] | 'y' | 'x';`,
    'src/b.ts': `/** @guard */ export type { Lib as B } from '#lib';`,
  });
  project.generate('src/a.ts', 'src/b.ts', '--out', 'out/all.ts');
  project.generate('src/b.ts', 'src/a.ts', '--out', 'out/all.ts', '--check');
  const { isA, isB } = await project.load('out/all.ts');
  expect([isA([{ a: 1, b: 2 }]), isB({ a: 1 })]).toEqual([true, false]);
  expect(tsc('typescript-7', '-p', project.path('tsconfig.app.json'))).toBe('');
});

test('a file that only re-exports a type does not repeat its guard', () => {
  const project = projectOf({ 'a.ts': `export * from './b.js';`, 'b.ts': SOURCE });
  expect(project.attempt('a.ts', 'b.ts').stdout).toBe('Wrote b.guard.ts\n');
  project.generate('a.ts', 'b.ts', '--out', 'all.ts');
  expect(project.attempt('a.ts').stdout).toBe('Wrote a.guard.ts\n');
});

test.each(['\n', '\r\n'])('doc comments that stand together count as one, with %j', async (end) => {
  const source = `/** @minLength 9 */

    /** @guard */
    /** @maxLength 2 */
    export type Above = string;
    /** @maxLength 2 */
    // A remark.
    /** @guard */

    export type Below = string;`;
  const project = projectOf({ 'a.ts': source.replaceAll('\n', end) });
  project.generate('a.ts');
  const { isAbove, isBelow } = await project.load('a.guard.ts');
  expect([isAbove('ab'), isAbove('abc'), isBelow('ab'), isBelow('abc')]).toEqual([
    true,
    false,
    true,
    false,
  ]);
});
