import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { tsc } from './compilers.js';
import { blocksOf, filesOf, moduleOf } from './doc-examples.js';
import { tsconfig, workspace } from './workspace.js';

export const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' });

/** The tests of the docs' examples under one version of TypeScript. */
export function testExamplesOn(compiler) {
  test('every example in the docs compiles, runs and gives what it says', () => {
    const folder = `.cache/docs-${compiler}`;
    const examples = blocksOf('ts');
    expect(examples.length).toBeGreaterThan(150);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    for (const { name, code } of examples) writeFileSync(`${folder}/${name}.ts`, moduleOf(code));
    const compilerOptions = {
      strict: true,
      module: 'NodeNext',
      target: 'ES2022',
      types: ['node'],
      skipLibCheck: true,
      rootDir: '.',
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
    expect(tsc(compiler, '-p', folder)).toBe('');
    const imports = examples.map(
      ({ name }) => `await import('${pathToFileURL(resolve(folder, `${name}.js`))}');`,
    );
    writeFileSync(`${folder}/all.mjs`, imports.join('\n'));
    node(`${folder}/all.mjs`);
  });

  test("the generator's example works as it is told", () => {
    const files = filesOf('docs/generate.md');
    const project = workspace({
      ...files,
      'main.ts': moduleOf(files['main.ts']),
      'tsconfig.json': tsconfig({
        noEmit: false,
        types: ['node'],
        typeRoots: [resolve('node_modules/@types')],
      }),
    });
    const [, args] = /^npx narrowly (.*)/m.exec(readFileSync('docs/generate.md', 'utf8'));
    expect(project.run(...args.split(' ')).status).toBe(0);
    expect(tsc(compiler, '-p', project.home)).toBe('');
    node(project.path('main.js'));
  });
}
