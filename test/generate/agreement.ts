// The compiler judges: a guard has to accept just the values that are assignable to its type.
import fc from 'fast-check';
import { Project, ts } from 'ts-morph';
import { beforeAll, expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { tsconfig } from '../support/workspace.js';
import { MODES, projectOf } from './project.js';
import { DECLARATIONS, cases } from './random-types.js';

export function testAgreement(numRuns) {
  const samples = fc.sample(cases, { seed: Number(process.env.SEED ?? 15), numRuns });

  const project = projectOf({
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
      return values.map(() =>
        checker.isTypeAssignableTo(calls.shift().getType().compilerType, type),
      );
    });
  });

  test('the samples hold enough of both answers', () => {
    const share = verdicts.flat().filter(Boolean).length / verdicts.flat().length;
    expect(share).toBeGreaterThan(0.3);
    expect(share).toBeLessThan(0.7);
  });

  function load(name, flags) {
    project.generate('types.ts', '--out', `${name}.ts`, ...flags);
    return project.load(`${name}.ts`, 'values.ts');
  }

  test.each(Object.entries(MODES))(
    '%s agrees with the compiler on random types',
    async (mode, flags) => {
      const loaded = await load(mode, flags);
      const disagreements = samples.flatMap(({ type, values }, at) =>
        values
          .map((value, index) => ({ type, value, isAssignable: verdicts[at][index] }))
          .filter(
            (one, index) => loaded[`isT${at}`](loaded.values[at][index]) !== one.isAssignable,
          ),
      );
      expect(disagreements.sort((a, b) => a.type.length - b.type.length).slice(0, 8)).toEqual([]);
    },
  );

  // The compiler has no opinion on unknown keys, so here the ordinary output judges.
  test('under --strict, standalone agrees with plain on random types, and compiles', async () => {
    const answersOf = (loaded) =>
      samples.map(({ type }, at) => [type, loaded.values[at].map(loaded[`isT${at}`])]);
    const expected = answersOf(await load('strict-plain', ['--strict']));
    expect(answersOf(await load('strict-standalone', ['--strict', '--standalone']))).toEqual(
      expected,
    );
    project.write(
      'outputs.json',
      JSON.stringify({ extends: './tsconfig.json', include: ['*standalone.ts'] }),
    );
    expect(tsc('typescript-7', '-p', project.path('outputs.json'))).toBe('');
  });
}
