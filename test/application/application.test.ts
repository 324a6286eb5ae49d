import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMPILERS, tsc } from '../support/compilers.js';
import { installedProject } from '../support/installed-project.js';

const read = (file) => readFileSync(`test/application/${file}`, 'utf8');

describe.each(['narrowly', 'zod'])('an application with %s', (library) => {
  // The frameworks' own types need a later compiler than 5.0.
  test.each(COMPILERS.slice(1))(
    'compiles, with declarations, on TypeScript %s',
    (version, compiler) => {
      const home = installedProject(
        `application-${library}-${version}`,
        { 'app.tsx': read('app.tsx'), 'schemas.ts': read(`with-${library}.ts`) },
        { jsx: 'react-jsx', paths: { '#schemas': ['./schemas.ts'] } },
      );
      expect(tsc(compiler, '-p', home)).toBe('');
    },
  );
});

test('guards can be exported from a library on TypeScript 5.0', () => {
  const home = installedProject('application-5.0', { 'schemas.ts': read('with-narrowly.ts') });
  expect(tsc('typescript-5', '-p', home)).toBe('');
});
