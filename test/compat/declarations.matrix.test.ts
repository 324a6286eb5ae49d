import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPILERS, tsc } from '../support/compilers.js';
import { tsconfig, workspace } from '../support/workspace.js';

const PACKAGE = 'node_modules/@tool-belt/type-predicates';
const ENTRY = 'narrowly/compat/type-predicates';

test.each(COMPILERS)('a library on TypeScript %s can export what it infers', (_, compiler) => {
  const project = workspace({
    'main.ts': `import * as p from 'narrowly/compat/type-predicates';
      import { areNumbers, areOfType, isEqual, isOfType, isOneOfType } from 'narrowly/compat/type-check';
      export const { isArray, isMap, isRecord, isObject, isUnion, createTypeGuard, isGenerator, isTruthy } = p;
      export const checks = { areNumbers, areOfType, isEqual, isOfType, isOneOfType };
      export const isTable = p.createTypeGuard<{ a: 1 }>(p.isRecord);
      export const emails = (x: string[] | 1) => p.isArray<string>(x, { valueValidator: p.isEmail }) && x;
      export const compact = <T>(list: T[]) => list.filter(p.isTruthy);`,
    'tsconfig.json': tsconfig({
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      lib: ['ES2020'],
    }),
  });
  // Through a link, the compiler could name a type by a path that the package does not export.
  rmSync(project.path('node_modules/narrowly'));
  for (const name of ['package.json', 'dist/cjs', 'dist/esm'])
    cpSync(name, project.path(`node_modules/narrowly/${name}`), { recursive: true });
  expect(tsc(compiler, '-p', project.home)).toBe('');
});

test.each(COMPILERS)(
  "type-predicates' exported types and its README's examples compile on TypeScript %s, and run",
  async (_, compiler) => {
    const folder = `.cache/compat-${compiler}`;
    mkdirSync(folder, { recursive: true });
    const types = [
      ...readFileSync(`${PACKAGE}/dist/index.d.ts`, 'utf8').matchAll(
        /^export declare (?:type|interface) (\w+)/gm,
      ),
    ].map((match) => match[1]);
    const blocks = [
      ...readFileSync(`${PACKAGE}/README.md`, 'utf8').matchAll(/```typescript\n([^]*?)```/g),
    ]
      // The first begins with the same code on Node's own module.
      .map(([, code]) =>
        code
          .replace(/^\/\/ node:util[^]*\/\/ @tool-belt.*/, '')
          .replaceAll('@tool-belt/type-predicates', ENTRY),
      );
    expect([types.length, blocks.length]).toEqual([12, 9]);

    // The examples leave some names for the reader to supply.
    const files = [`export type { ${types.join(', ')} } from '${ENTRY}';`, ...blocks].map(
      (code, index) => {
        const missing = ['isString', 'isNumber'].filter(
          (name) => code.includes(name) && !/import \{[^}]*\}/.exec(code)[0].includes(name),
        );
        const given = `import { ${missing.join(', ')} } from '${ENTRY}';
      const value: unknown = 'a', data: unknown = [1], mixedArray = ['a', 1];
      const console = { log(_: unknown) {}, error(_: unknown) {} };`;
        const results = [
          'isStringOrNumber',
          'isPositiveNumber',
          'strings',
          'processConfig',
          'isStringArray',
          'isStringRecord',
          'isNonEmptyString',
        ].filter((name) => RegExp(`(const|function) ${name}\\b`).test(code));
        writeFileSync(
          `${folder}/${index}.ts`,
          `${given}\n${code}\nexport { ${results.join(', ')} };`,
        );
        return `${index}.ts`;
      },
    );
    const compilerOptions = {
      strict: true,
      module: 'Node16',
      target: 'ES2020',
      lib: ['ES2020'],
      types: [],
      skipDefaultLibCheck: true,
      rootDir: '.',
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files }));
    expect(tsc(compiler, '-p', folder)).toBe('');

    const made = Object.assign(
      {},
      ...(await Promise.all(
        files.map((file) => import(`../../${folder}/${file.replace('.ts', '.js')}`)),
      )),
    );
    expect([
      [1, true].map(made.isStringOrNumber),
      [1, 0].map(made.isPositiveNumber),
      [['a'], [1]].map(made.isStringArray),
      [{ a: '' }, { a: 1 }].map(made.isStringRecord),
      ['a', ''].map(made.isNonEmptyString),
    ]).toEqual(Array(5).fill([true, false]));
    expect(made.strings).toEqual(['a']);
    expect(() => made.processConfig({})).toThrow('Config name must be a string');
  },
);
