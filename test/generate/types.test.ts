import { resolve } from 'node:path';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import * as n from 'narrowly';
import { compile } from 'narrowly/compile';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundles.mjs';
import { tsc } from '../support/compilers.js';
import { thrownBy } from '../support/helpers.js';
import { tsconfig } from '../support/workspace.js';
import { answersFor } from './answers.js';
import { describeCompiling } from './compiling.js';
import { nearMisses, outcome } from './near-misses.js';
import { MODES, VARIANTS, fixtureProject, projectOf } from './project.js';

const user = { id: 1, name: 'a', email: null, roles: [] };

let project;
beforeAll(() => {
  project = fixtureProject();
});

describeCompiling([['7', 'typescript-7']], () => project);

test.each(['', 'strict-'])(
  '%sstandalone answers as the ordinary output does on near misses',
  async (prefix) => {
    // In one module, so that both have the same classes.
    project.write(
      'both.js',
      `export * as plain from './${prefix}plain.js'; export * as standalone from './${prefix}standalone.js';`,
    );
    const both = await project.load('both.js', 'shared.ts');
    const pairs = Object.entries(answersFor(both)).flatMap(([name, [good]]) =>
      good.map((value) => [name, value]),
    );
    const counts = { true: 0, false: 0 };
    fc.assert(
      fc.property(nearMisses(pairs), ([name, value]) => {
        const expected = outcome(both.plain[name], value);
        counts[expected]++;
        return outcome(both.standalone[name], value) === expected;
      }),
      { seed: 23, numRuns: 4000 },
    );
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(400);
  },
);

describe.each(VARIANTS)('%s', (variant, flags) => {
  const isStrict = flags.includes('--strict');
  const isStandalone = flags.includes('--standalone');
  let guards;
  beforeAll(async () => {
    guards = await project.load(`${variant}.ts`, 'shared.ts');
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

  test.skipIf(isStandalone)('an assertion names the path', () => {
    guards.assertIsUser(user);
    const error = thrownBy(() =>
      guards.assertIsDrawing({ others: [{ kind: 'line' }] }, { status: 400 }),
    );
    expect(error).toMatchObject({
      status: 400,
      message: 'Expected number at others[0].length, got nothing',
    });
    expect(() => guards.assertIsBox({ item: 1 }, n.isString)).toThrow('Expected string at item');
  });

  test('a generic is a function from guards to a guard', () => {
    const tree = (leaf) => ({ value: 'a', children: [{ value: leaf, children: [] }] });
    expect([tree('b'), tree(1)].map(guards.isTree())).toEqual([true, false]);
    expect([tree('a'), tree('b')].map(guards.isTree(n.literal('a')))).toEqual([true, false]);
    if (!isStrict)
      expect([{ label: '' }, {}].map(guards.isLabelled(n.isUnknown))).toEqual([true, false]);
  });

  test('a bundle holds only the guards that it uses', () => {
    const text = bundle(`export { isShape } from './${variant}.js';`, project.home);
    expect(
      ['"line"', 'roles', 'email', 'Expected', 'Function('].map((word) => text.includes(word)),
    ).toEqual([true, false, false, false, false]);
  });
});

test.each(['--inline', '--standalone'])(
  'with exactOptionalPropertyTypes, a key with ? does not take undefined under %s',
  async (flag) => {
    const project = projectOf({
      'a.ts':
        '/** @guard */ export type A = { a?: 1; b?: 1 | undefined; c: { /** @minimum 1 */ d: number } };',
      'tsconfig.json': tsconfig({ lib: ['ES2022'], exactOptionalPropertyTypes: true }),
    });
    project.generate('a.ts', flag);
    const { isA } = await project.load('a.guard.ts');
    const c = { d: 1 };
    expect([{ c }, { c, b: undefined }, { c, a: undefined }, { c: { d: 0 } }].map(isA)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  },
);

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
  const project = projectOf({
    'bad.ts': rows.map(([source]) => `/** @guard */ ${source}`).join('\n'),
  });
  const { status, stderr } = project.attempt('bad.ts');
  for (const [index, [source, reason]] of rows.entries())
    expect(
      stderr.split('\n').find((line) => line.startsWith(`bad.ts:${index + 1}: `)),
      source,
    ).toContain(reason);
  expect([status, project.has('bad.guard.ts')]).toEqual([1, false]);
});

test("a class from a package or from Node is imported as the user's own code imports it", async () => {
  const project = projectOf({
    'node_modules/money/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/money/index.js': 'export class Amount {}',
    'node_modules/money/index.d.ts': `export { Money as Amount } from './deep.js';`,
    'node_modules/money/deep.d.ts': 'export declare class Money {}',
    'a.ts': `import type { EventEmitter } from 'node:events';
      import type { Readable } from 'node:stream';
      import type { Amount } from 'money';
      /** @guard */ export type A = [Amount, Readable, EventEmitter, Buffer];`,
    'values.ts': `export { Amount } from 'money';`,
    'tsconfig.json': tsconfig({
      lib: ['ES2022'],
      types: ['node'],
      typeRoots: [resolve('node_modules/@types')],
    }),
  });
  project.generate('a.ts');
  expect(tsc('typescript-7', '-p', project.home)).toBe('');
  const { isA, Amount } = await project.load('a.guard.ts', 'values.ts');
  const rest = [new Readable(), new Readable(), Buffer.alloc(0)];
  expect([isA([new Amount(), ...rest]), isA([{}, ...rest])]).toEqual([true, false]);
});

test("a mapped type keeps a key's constraints only where it keeps its type", async () => {
  const project = projectOf({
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
  project.generate('a.ts', '--all');
  const { isErrors, isSomeErrors, isWrapped, isKept } = await project.load('a.guard.ts');
  const errors = { email: 'Required', age: 'Too low' };
  expect([isErrors(errors), isSomeErrors(errors), isWrapped({ age: [1] })]).toEqual([
    true,
    true,
    true,
  ]);
  expect([{ age: 1 }, { age: 0 }, { email: 'a' }].map(isKept)).toEqual([true, false, false]);
});

test.each(Object.entries(MODES))('a strict object has any number of keys: %s', async (_, flags) => {
  const counts = [0, 1, 3, 24, 25, 80];
  const keysOf = (count) => Array.from({ length: count }, (__, at) => `k${at}`);
  const project = projectOf({
    'a.ts': counts
      .map((count) => `export type T${count} = { ${keysOf(count).map((key) => `${key}: 1`)} };`)
      .concat('export type Around = { a: {}; b?: T0[]; c: T0 | T1 };')
      .join('\n'),
  });
  project.generate('a.ts', '--all', '--strict', ...flags);
  expect(tsc('typescript-7', '-p', project.home)).toBe('');
  const guards = await project.load('a.guard.ts');
  const around = [{}, { more: 1 }].map((a) => ({ a, b: [{}], c: {} }));
  expect(around.map(guards.isAround)).toEqual([true, false]);
  for (const count of counts) {
    const good = Object.fromEntries(keysOf(count).map((key) => [key, 1]));
    expect([good, { ...good, more: 1 }].map(guards[`isT${count}`])).toEqual([true, false]);
  }
});
