import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { programsOf } from '../released/programs.js';
import { tsc } from './compilers.js';
import { installedProject } from './installed-project.js';

const source = (file) => readFileSync(`test/types/${file}`, 'utf8');

/** The tests that every compiler has to pass. */
export function typeChecks(compiler) {
  test('the types are exact, with no DOM, no Node types and no skipLibCheck', () => {
    expect(tsc(compiler, '-p', 'test/types')).toBe('');
  });

  test('the types are exact with exactOptionalPropertyTypes', () => {
    expect(tsc(compiler, '-p', 'test/types', '--exactOptionalPropertyTypes')).toBe('');
  });

  test('programs written against a release compile', () => {
    expect(tsc(compiler, '-p', 'test/released')).toBe('');
  });

  test.each(['350fde4', '159e298'])('each short program against %s compiles', (release) => {
    // As CommonJS, since TypeScript 5.0 cannot name the type of `type` from an ES module.
    const files = { 'package.json': '{}', ...programsOf(release) };
    const home = installedProject(`${release}-${compiler}`, files);
    expect(tsc(compiler, '-p', home)).toBe('');
  });

  test.each([
    ['the DOM', ['--lib', 'ES2020,DOM']],
    ["Node's types", ['--types', 'node']],
  ])("the web's classes, as %s declares them, are no records", (_, flags) => {
    expect(tsc(compiler, '-p', 'test/types/web', ...flags)).toBe('');
  });

  test('all of that holds with narrowly/filter loaded, under libraries that lack findLast', () => {
    expect(tsc(compiler, '-p', 'test/types/filter/tsconfig.older.json')).toBe('');
  });

  test('a library emits declarations, by which its guards still narrow', () => {
    const home = installedProject(`library-${compiler}`, {
      'guards.ts': source('library/guards.ts'),
    });
    expect(tsc(compiler, '-p', home)).toBe('');
    writeFileSync(`${home}/exact.ts`, source('exact.ts'));
    writeFileSync(`${home}/out/user.ts`, source('library/user.ts'));
    writeFileSync(
      `${home}/out/tsconfig.json`,
      JSON.stringify({ extends: `${process.cwd()}/test/types/tsconfig.json`, include: ['*'] }),
    );
    expect(tsc(compiler, '-p', `${home}/out`)).toBe('');
  });

  test('narrowly/filter narrows lists at least as well as remeda, and leaves other calls alone', () => {
    expect(tsc(compiler, '-p', 'test/types/filter')).toBe('');
  });
}

/** TypeScript 5.0 cannot read the frameworks' own declarations. */
export function frameworkCheck(compiler) {
  test('the frameworks infer the right types from the adapters', () => {
    expect(tsc(compiler, '-p', 'test/frameworks')).toBe('');
  });
}
