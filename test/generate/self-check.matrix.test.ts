import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CLI, workspace } from '../support/workspace.js';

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
  const project = workspace({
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
