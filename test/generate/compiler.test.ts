// The compiler judges: a guard has to accept just the values that are assignable to its type.
import fc from 'fast-check';
import { Project, ts } from 'ts-morph';
import { beforeAll, expect, test } from 'vitest';
import { tsconfig, workspace } from '../support/workspace.js';
import { DECLARATIONS, cases } from './random-types.js';

const samples = fc.sample(cases, { seed: Number(process.env.SEED ?? 15), numRuns: 300 });

const project = workspace({
  'tsconfig.json': tsconfig({ lib: ['ES2020'] }),
  'types.ts': [
    DECLARATIONS,
    ...samples.map(({ type }, at) => `/** @guard */ export type T${at} = ${type};`),
  ].join('\n'),
  // Readonly tuples would fit no mutable array, and a fresh literal would get the excess key check.
  'values.ts': `type Mutable<T> = { -readonly [K in keyof T]: Mutable<T[K]> };
    const exact = <const T,>(value: T) => value as Mutable<T>;
    export const values = [
      ${samples.map(({ values }) => `[${values.map((value) => `exact(${value})`)}]`).join(',\n')}
    ] as const;`,
});

let verdicts;
beforeAll(() => {
  const source = new Project({ tsConfigFilePath: project.path('tsconfig.json') });
  const checker = source.getTypeChecker().compilerObject;
  const types = source.getSourceFileOrThrow('types.ts');
  const calls = source
    .getSourceFileOrThrow('values.ts')
    .getDescendantsOfKind(ts.SyntaxKind.CallExpression);
  verdicts = samples.map(({ values }, at) => {
    const type = types.getTypeAliasOrThrow(`T${at}`).getType().compilerType;
    return values.map(() => checker.isTypeAssignableTo(calls.shift().getType().compilerType, type));
  });
});

test('the samples hold enough of both answers', () => {
  const share = verdicts.flat().filter(Boolean).length / verdicts.flat().length;
  expect(share).toBeGreaterThan(0.3);
  expect(share).toBeLessThan(0.7);
});

test.each([
  ['plain.ts', []],
  ['inline.ts', ['--inline']],
])('%s agrees with the compiler on random types', async (file, flags) => {
  const { status, stderr } = project.run('generate', 'types.ts', '--out', file, ...flags);
  expect(status, stderr).toBe(0);
  const loaded = await project.load(file, 'values.ts');
  const disagreements = samples.flatMap(({ type, values }, at) =>
    values
      .map((value, index) => ({ type, value, isAssignable: verdicts[at][index] }))
      .filter((one, index) => loaded[`isT${at}`](loaded.values[at][index]) !== one.isAssignable),
  );
  expect(disagreements.sort((a, b) => a.type.length - b.type.length).slice(0, 8)).toEqual([]);
});
