import fc from 'fast-check';
import Decimal from 'decimal.js';
import { isDeepEqual, toJsonSchema } from 'narrowly';
import { runInNewContext } from 'node:vm';
import { beforeAll, describe, expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { nested } from '../support/helpers.js';
import { MODES, projectOf } from './project.js';

const project = projectOf({
  'types.ts': `/** @uniqueItems */ export type Points = { x: number }[];
    /** @uniqueItems */ export type Anything = readonly unknown[];
    /** @uniqueItems */ export type Bag<T> = T[];
    export interface Mixed {
      /** @uniqueItems */ pair?: [string | Date, string | Date];
      /** @uniqueItems false */ free?: { x: number }[];
    }`,
  'ids.ts': `enum Level { Low, High }
    /** @uniqueItems */ export type Ids = ((string & { __brand: 'id' }) | Level | boolean | null)[];`,
});

class Point {
  x = 1;
}
const key = Symbol();

/** Each gives a new value, which may or may not equal the last one that it gave. */
const MAKERS = [
  ...[
    ...['({ x: 1 })', '({ x: 1, y: undefined })', '({ y: undefined, x: 1 })', '({ 0: 1 })', '({})'],
    ...['[1]', '["1"]', '[,]', '[undefined]', '[NaN]', '[-0]', '[0]', '[[1], 2]', '[[1, 2]]'],
    ...['new Date(0)', 'new Date(1)', 'new Date(NaN)', '/a/', '/a/g', 'Object(1)', 'Object("a")'],
    ...['new Set([1, {}])', 'new Set([{}, 1])', 'new Map([[1, {}]])', 'new Map([[{}, 1]])'],
    ...['Uint8Array.of(1)', 'Int8Array.of(1)', 'new ArrayBuffer(1)', 'new ArrayBuffer(2)'],
    ...['new DataView(new ArrayBuffer(2), 1)', 'new DataView(new ArrayBuffer(1))'],
    ...['new Error("a")', 'new TypeError("a")', 'new Error("a", { cause: 1 })'],
    ...['new WeakMap()', 'Object.assign(Promise.resolve(), { x: 1 })', '() => 1'],
  ].flatMap((code) => [new Function(`return ${code}`), runInNewContext(`() => ${code}`)]),
  () => Object.assign(Object.create(null), { x: 1 }),
  () => new Point(),
  () => ({ [key]: 1 }),
  () => ({ [key]: 2 }),
  () => Buffer.of(1),
  () => new URL('https://example.org/a'),
  () => new URL('https://example.org/b'),
  () => new Decimal('1.5'),
  () => new Decimal('2.5'),
];

describe.each(Object.entries(MODES))('@uniqueItems, %s', (mode, flags) => {
  let guards;
  beforeAll(async () => {
    project.generate('types.ts', '--all', '--out', `${mode}.ts`, ...flags);
    guards = await project.load(`${mode}.ts`);
  });

  test('compares objects by what they hold', () => {
    const lists = [2, 1].map((x) => [{ x: 1 }, { x }]);
    expect(lists.map(guards.isPoints)).toEqual([true, false]);
    expect(lists.map(guards.isBag((item) => !!item))).toEqual([true, false]);
    expect(lists.map((free) => guards.isMixed({ free }))).toEqual([true, true]);
    const pairs = [1, 0].map((time) => ({ pair: [new Date(0), new Date(time)] }));
    expect(pairs.map(guards.isMixed)).toEqual([true, false]);
    if (mode !== 'standalone') expect(toJsonSchema(guards.isPoints).uniqueItems).toBe(true);
  });

  test('agrees with isDeepEqual on built-ins and classes, from any realm', () => {
    const pairs = MAKERS.flatMap((one) => MAKERS.map((other) => [one(), other()]));
    expect(pairs.filter((pair) => guards.isAnything(pair) === isDeepEqual(...pair))).toEqual([]);
  });

  test('agrees with isDeepEqual on random graphs', () => {
    const spec = fc.tuple(fc.nat(1), fc.array(fc.nat(5), { maxLength: 2 }));
    fc.assert(
      fc.property(fc.array(spec, { minLength: 6, maxLength: 6 }), (specs) => {
        const nodes = specs.map(([label]) => ({ label }));
        for (const [at, [, links]] of specs.entries()) nodes[at].to = links.map((to) => nodes[to]);
        for (const other of nodes.slice(1))
          expect(guards.isAnything([nodes[0], other])).toBe(!isDeepEqual(nodes[0], other));
      }),
      { seed: 28, numRuns: 500 },
    );
  });

  test('takes many items, and deep ones', () => {
    const points = Array.from({ length: 20_000 }, (_, x) => ({ x }));
    expect([points, [...points, { x: 7 }]].map(guards.isPoints)).toEqual([true, false]);
    const deep = (end) => nested(20_000, end, (inner) => [inner]);
    expect([2, 1].map((end) => guards.isAnything([deep(1), deep(end)]))).toEqual([true, false]);
  });

  test('spares a list of primitives that code', () => {
    project.generate('ids.ts', '--all', ...flags);
    expect(project.read('ids.guard.ts')).toMatch(/n\.uniqueItems|new Set\(v\)\.size/);
    expect(project.read('ids.guard.ts')).not.toMatch(/deepUniqueItems|hasNoRepeat/);
  });
});

test('the outputs compile, and the standalone one does not import narrowly', () => {
  for (const [mode, flags] of Object.entries(MODES))
    project.generate('types.ts', '--all', '--out', `${mode}.ts`, ...flags);
  expect(tsc('typescript-7', '-p', project.home)).toBe('');
  expect(project.read('standalone.ts')).not.toContain("from 'narrowly");
});
