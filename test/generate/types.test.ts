import { resolve } from 'node:path';
import { Readable } from 'node:stream';
import * as n from 'narrowly';
import { compile } from 'narrowly/compile';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundles.mjs';
import { COMPILERS, tsc } from '../support/compilers.js';
import { thrownBy } from '../support/helpers.js';
import { filesIn, tsconfig, workspace } from '../support/workspace.js';
import { answersFor } from './answers.js';

const FIXTURES = filesIn('test/generate/fixtures');
const user = { id: 1, name: 'a', email: null, roles: [] };

describe.each([[''], ['--inline'], ['--strict'], ['--strict --inline']])(
  'generate --all %s',
  (flags) => {
    const isStrict = flags.includes('--strict');
    // A shape that takes its keys from a parameter cannot be strict.
    const types = isStrict
      ? FIXTURES['types.ts'].replace(/.*Labelled.*/, '')
      : FIXTURES['types.ts'];
    const project = workspace({
      ...FIXTURES,
      'types.ts': types,
      'tsconfig.json': tsconfig({ verbatimModuleSyntax: false, declaration: true }),
    });
    let guards;
    beforeAll(async () => {
      const { status, stderr } = project.run(
        'generate',
        'types.ts',
        '--all',
        ...flags.split(' ').filter(Boolean),
      );
      expect(status, stderr).toBe(0);
      guards = await project.load('types.guard.ts', 'shared.ts');
    });

    test('each guard gives the answers of its type, compiled too, and is explained', () => {
      for (const [name, [good, bad]] of Object.entries(answersFor(guards))) {
        const expected = [...good.map(() => true), ...bad.map(() => false)];
        const guard = guards[name];
        for (const check of [guard, compile(guard), (value) => !n.explain(value, guard).length])
          expect(
            [...good, ...bad].map((value) => check(value)),
            name,
          ).toEqual(expected);
      }
    });

    test('unknown keys are refused only under --strict', () => {
      const answers = [
        guards.isUser({ ...user, more: 1 }),
        guards.isBoth({ a: { x: 1, y: 2, z: 3 } }),
        guards.isAttributes({ id: 1, more: 1 }),
      ];
      expect(answers).toEqual([!isStrict, !isStrict, !isStrict]);
    });

    test('an assertion names the path', () => {
      guards.assertIsUser(user);
      const error = thrownBy(() =>
        guards.assertIsDrawing({ others: [{ kind: 'line' }] }, { status: 400 }),
      );
      expect(error).toMatchObject({
        status: 400,
        message: 'Expected number at others[0].length, got nothing',
      });
    });

    test('a generic is a function from guards to a guard', () => {
      const tree = (leaf) => ({ value: 'a', children: [{ value: leaf, children: [] }] });
      expect([tree('b'), tree(1)].map(guards.isTree())).toEqual([true, false]);
      expect([tree('a'), tree('b')].map(guards.isTree(n.literal('a')))).toEqual([true, false]);
      expect(() => guards.assertIsBox({ item: 1 }, n.isString)).toThrow('Expected string at item');
      if (!isStrict)
        expect([{ label: '' }, {}].map(guards.isLabelled(n.isUnknown))).toEqual([true, false]);
    });

    test.each(COMPILERS)('the output compiles on TypeScript %s, and narrows', (_, compiler) => {
      project.write(
        'use.ts',
        `import { isNumber } from 'narrowly';
      import { assertIsBox, assertIsUser, isShape } from './types.guard.js';
      export function use(a: unknown, b: unknown, c: unknown): [string, number, 'dot' | 'line' | false] {
        assertIsUser(a);
        assertIsBox(b, isNumber);
        return [a.name, b.item, isShape(c) && c.kind];
      }`,
      );
      expect(tsc(compiler, '-p', project.home)).toBe('');
    });

    test('a bundle holds only the guards that it uses', () => {
      const text = bundle(`export { isShape } from './types.guard.js';`, project.home);
      expect(
        ['"line"', 'roles', 'email', 'Expected', 'Function('].map((word) => text.includes(word)),
      ).toEqual([true, false, false, false, false]);
    });
  },
);

test('with exactOptionalPropertyTypes, a key with ? does not take undefined', async () => {
  const project = workspace({
    'a.ts':
      '/** @guard */ export type A = { a?: 1; b?: 1 | undefined; c: { /** @minimum 1 */ d: number } };',
    'tsconfig.json': tsconfig({ exactOptionalPropertyTypes: true }),
  });
  project.run('generate', 'a.ts', '--inline');
  const { isA } = await project.load('a.guard.ts');
  const c = { d: 1 };
  expect([{ c }, { c, b: undefined }, { c, a: undefined }, { c: { d: 0 } }].map(isA)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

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
  const project = workspace({
    [file]: `export class C {}\n/** @guard */ export default interface A { c: C }`,
    'tsconfig.json': tsconfig(options),
  });
  expect(project.run('generate', file, '--inline').status).toBe(0);
  expect(project.read(file.replace('.', '.guard.'))).toContain(`import { C } from '${specifier}';`);
  expect(tsc('typescript', '-p', project.home)).toBe('');
});

test('a type that cannot be checked is an error with its file, line and reason', () => {
  const rows = [
    ['export type A = { a: Missing[] };', 'cannot resolve the type Missing'],
    ['export interface B extends Gone { b: 1 }', 'cannot resolve the type Gone'],
    ["export type C = Partial<import('./nowhere').X>;", 'cannot resolve the type'],
    ['export type D = { d: Promise<string> };', 'what it holds cannot be seen'],
    ['export type E<T> = Partial<T>;', 'depends on a type parameter'],
    ['export type F<T> = T extends 1 ? 2 : 3;', 'depends on a type parameter'],
    ['export type G<K extends string> = Record<K, 1>;', 'depends on a type parameter'],
    ['export type H<T> = { a: H<T[]>; b: H<[T]> };', 'expands without end'],
    ['export enum I { A = "a".length }', 'computed when the program runs'],
    ['export type J = { /** @minimum 1 */ j: string };', '@minimum does not fit'],
    ['/** @maxLength 1 */ export type K = number;', '@maxLength does not fit'],
    ['export type M = { /** @pattern ( */ m: string };', '@pattern needs a regular expression'],
    ['export type N = { /** @minimum few */ n: number };', '@minimum needs a number, got "few"'],
    ['export type O<T extends Hidden> = [T]; interface Hidden {}', 'export Hidden, so that'],
    ['export type P = { [s]: 1 }; const s = Symbol();', 'symbol key'],
    ['export type L = Readonly<Promise<1>>;', 'what it holds cannot be seen'],
    ["export type Q = Pick<Map<1, 1>, 'forEach'>;", 'keeps only a part of a Map'],
    ['export type R = R;', 'cannot resolve the type R'],
    ['export type S = string & { length: 3 };', 'narrows a member of a primitive'],
    ['export type T = Iterable<number>;', 'what it holds cannot be seen'],
  ];
  const project = workspace({
    'bad.ts': rows.map(([source]) => `/** @guard */ ${source}`).join('\n'),
  });
  const { status, stderr } = project.run('generate', 'bad.ts');
  for (const [index, [source, reason]] of rows.entries())
    expect(
      stderr.split('\n').find((line) => line.startsWith(`bad.ts:${index + 1}: `)),
      source,
    ).toContain(reason);
  expect([status, project.has('bad.guard.ts')]).toEqual([1, false]);
});

test("a class from a package or from Node is imported as the user's own code imports it", async () => {
  const project = workspace({
    'node_modules/money/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/money/index.js': 'export class Amount {}',
    'node_modules/money/index.d.ts': `export { Money as Amount } from './deep.js';`,
    'node_modules/money/deep.d.ts': 'export declare class Money {}',
    'a.ts': `import type { EventEmitter } from 'node:events';
      import type { Readable } from 'node:stream';
      import type { Amount } from 'money';
      /** @guard */ export type A = [Amount, Readable, EventEmitter, Buffer];`,
    'values.ts': `export { Amount } from 'money';`,
    'tsconfig.json': tsconfig({ types: ['node'], typeRoots: [resolve('node_modules/@types')] }),
  });
  expect(project.run('generate', 'a.ts')).toMatchObject({ status: 0 });
  expect(tsc('typescript', '-p', project.home)).toBe('');
  const { isA, Amount } = await project.load('a.guard.ts', 'values.ts');
  const rest = [new Readable(), new Readable(), Buffer.alloc(0)];
  expect([isA([new Amount(), ...rest]), isA([{}, ...rest])]).toEqual([true, false]);
});

test("a mapped type keeps a key's constraints only where it keeps its type", async () => {
  const project = workspace({
    'a.ts': `interface User {
        /** @format email */ email: string;
        /** @minimum 1 */ age: number;
      }
      type Deep<T> = { [K in keyof T]?: Deep<T[K]> };
      export type Errors = { [K in keyof User]: string };
      export type SomeErrors = Partial<Errors>;
      export type Fields = { [K in keyof User]: { value: T<K> } };
      type T<K extends keyof User> = User[K];
      export type Wrapped = { [K in keyof User]?: User[K][] };
      export type Kept = Readonly<Deep<Pick<User, 'email' | 'age'>>> & { id?: 1 };`,
  });
  expect(project.run('generate', 'a.ts', '--all')).toMatchObject({ status: 0 });
  const { isErrors, isSomeErrors, isWrapped, isKept } = await project.load('a.guard.ts');
  const errors = { email: 'Required', age: 'Too low' };
  expect([isErrors(errors), isSomeErrors(errors), isWrapped({ age: [1] })]).toEqual([
    true,
    true,
    true,
  ]);
  expect([{ age: 1 }, { age: 0 }, { email: 'a' }].map(isKept)).toEqual([true, false, false]);
});
