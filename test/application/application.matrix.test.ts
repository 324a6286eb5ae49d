import { expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { installedProject } from '../support/installed-project.js';
import { compileApplication, read } from './compile.js';

// zod shows that the application asks nothing unusual. The frameworks' types need more than 5.0.
test.each([
  ['narrowly', 'typescript'],
  ['zod', 'typescript'],
  ['zod', 'typescript-7'],
])('an application with %s compiles on %s', (library, compiler) =>
  expect(compileApplication(library, compiler)).toBe(''),
);

test('guards can be exported from a library on TypeScript 5.0', () => {
  const home = installedProject('application-5.0', { 'schemas.ts': read('with-narrowly.ts') });
  expect(tsc('typescript-5', '-p', home)).toBe('');
});
