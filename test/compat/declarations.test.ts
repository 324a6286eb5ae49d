import { cpSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPILERS, tsc } from '../support/compilers.js';
import { tsconfig, workspace } from '../support/workspace.js';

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
