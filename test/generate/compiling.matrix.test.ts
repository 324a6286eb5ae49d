import { expect, test } from 'vitest';
import { OLDER_COMPILERS, tsc } from '../support/compilers.js';
import { tsconfig } from '../support/workspace.js';
import { describeCompiling } from './compiling.js';
import { MODES, projectOf } from './project.js';

describeCompiling(OLDER_COMPILERS);

test.each([
  [
    'NodeNext and ES modules',
    { verbatimModuleSyntax: true, isolatedDeclarations: true, declaration: true },
    'a.ts',
    './a.js',
  ],
  ['NodeNext and CommonJS', {}, 'a.cts', './a.cjs'],
  [
    'a bundler',
    { module: 'ESNext', moduleResolution: 'bundler', isolatedModules: true },
    'a.ts',
    './a',
  ],
  [
    'node10',
    { module: 'CommonJS', moduleResolution: 'node10', ignoreDeprecations: '6.0' },
    'a.ts',
    './a',
  ],
  ['.ts imports', { allowImportingTsExtensions: true }, 'a.mts', './a.mts'],
])('the output compiles under %s', (_, options, file, specifier) => {
  const project = projectOf({
    [file]: `export class C {}\n/** @guard */ export default interface A { c: C; /** @minimum 1 */ n: number; next?: A }`,
    'tsconfig.json': tsconfig(options),
  });
  for (const [mode, flags] of Object.entries(MODES)) {
    const out = file.replace('a.', `${mode}.`);
    project.generate(file, '--out', out, ...flags);
    expect(project.read(out)).toContain(`import { C } from '${specifier}';`);
  }
  expect(tsc('typescript', '-p', project.home)).toBe('');
});
