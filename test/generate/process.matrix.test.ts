// Each of these starts the compiler afresh, or with all of its libraries.
import { spawn, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { CLI } from '../support/workspace.js';
import { projectOf } from './project.js';

/** Loads a compiler in which an internal name has changed, as it may in any release. */
const renaming = (name) => `const Module = require('node:module');
  const { _compile } = Module.prototype;
  Module.prototype._compile = function (text, path, ...rest) {
    const changed = path.includes('@ts-morph') ? text.replaceAll(${name}, '$&2') : text;
    return _compile.call(this, changed, path, ...rest);
  };`;

test.each([
  [/\bmodifiersType\b/g, 'the source of a mapped key'],
  [/\bmappedType\b/g, 'the source of a mapped key'],
  [/\borigin\b/g, 'a union within a union'],
  [/type NonNullable\b/g, 'NonNullable<unknown>'],
])('a compiler without %s stops the command', (name, what) => {
  const project = projectOf({
    'a.ts': '/** @guard */ export type A = 1;',
    'rename.cjs': renaming(name),
  });
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--require', './rename.cjs', CLI, 'generate', 'a.ts'],
    { cwd: project.home, encoding: 'utf8' },
  );
  expect(stderr).toMatch(/^The installed ts-morph has TypeScript \d.*install ts-morph 28\.\n$/);
  expect([status, stderr.includes(what), project.has('a.guard.ts')]).toEqual([1, true, false]);
});

test('the process ends with the code of its result', () => {
  const { run } = projectOf({ 'a.ts': '/** @guard */ export type A = 1;' });
  expect(run('generate', 'a.ts', '--check')).toMatchObject({ status: 1, stdout: '' });
  expect(run('generate', 'a.ts')).toMatchObject({ status: 0, stdout: 'Wrote a.guard.ts\n' });
});

test('without a project, an import needs no extension and the DOM is known', async () => {
  const project = projectOf({
    'a.ts': `import type { B } from './b';\n/** @guard */ export type A = B[];`,
    'b.ts': 'export type B = URL;',
  });
  rmSync(project.path('tsconfig.json'));
  project.generate('a.ts');
  const { isA } = await project.load('a.guard.ts');
  expect([[new URL('https://example.org')], [{}]].map(isA)).toEqual([true, false]);
});

test('--watch follows imports and outlives an error', async () => {
  const project = projectOf({
    'a.ts': `import type { B } from './b.js';\n/** @guard */ export type A = { b: B };`,
    'b.ts': `export type B = 'first';`,
  });
  const child = spawn(process.execPath, [CLI, 'generate', 'a.ts', '--watch'], {
    cwd: project.home,
  });
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (printed += chunk));
  const until = (read, text) => vi.waitFor(() => expect(read()).toContain(text), 60_000);
  try {
    await until(() => printed, 'Watching');
    project.write('b.ts', 'export type B = Missing;');
    await until(() => printed, 'b.ts:1: cannot resolve the type Missing');
    project.write('b.ts', `export type B = 'second';`);
    await until(() => project.read('a.guard.ts'), 'second');
  } finally {
    child.kill();
  }
});
