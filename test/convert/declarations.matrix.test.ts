import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPILERS, tsc } from '../support/compilers.js';
import { installedProject } from '../support/installed-project.js';

const source = (file) => readFileSync(`test/types/${file}`, 'utf8');

test.each(COMPILERS)(
  'on TypeScript %s, a library of converters emits declarations that keep their types',
  (_, compiler) => {
    const home = installedProject(`converters-${compiler}`, {
      'generic-converters.ts': source('generic-converters.ts'),
      'converters.ts': source('library/converters.ts'),
    });
    expect(tsc(compiler, '-p', home)).toBe('');
    for (const file of ['exact.ts', 'generic-converters-in-use.ts'])
      writeFileSync(`${home}/out/${file}`, source(file));
    writeFileSync(
      `${home}/out/tsconfig.json`,
      JSON.stringify({ extends: `${process.cwd()}/test/types/tsconfig.json`, include: ['*'] }),
    );
    // The compiler prints a generic mapped type in a way that it reads rightly, but complains of.
    expect(tsc(compiler, '-p', `${home}/out`, '--skipLibCheck')).toBe('');
  },
);
