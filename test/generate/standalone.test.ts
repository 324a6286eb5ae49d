// A standalone output repeats the library's rules in code of its own. These tests hold the two together.
import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { sizeOf } from '../../scripts/bundles.mjs';
import { thirtyShapes } from '../../scripts/thirty-shapes.mjs';
import { BINARY, BOXED, OPAQUE } from '../../src/cli/vocabulary.js';
import { tsc } from '../support/compilers.js';
import { filesOf } from '../support/doc-examples.js';
import { nested } from '../support/helpers.js';
import { tsconfig } from '../support/workspace.js';
import { SAMPLES, outcome } from './near-misses.js';
import { projectOf } from './project.js';

/** The ordinary guards of a project's `types.ts`, and the standalone ones. */
async function bothOf(project, ...flags) {
  const load = (mode, ...own) => {
    const out = `${mode}${flags.join('')}.ts`;
    project.generate('types.ts', '--all', '--out', out, ...flags, ...own);
    return project.load(out);
  };
  return { plain: await load('plain'), standalone: await load('standalone', '--standalone') };
}

describe('on every sample, from this realm and another', () => {
  const ARGUMENTS = { WeakMap: '<any, any>', WeakSet: '<any>', WeakRef: '<any>' };
  const OPEN = /Promise|Itera/;
  const FORMATS = 'email url http-url uuid date time date-time ipv4 ipv6 base64'.split(' ');
  const TYPES = [
    ...[...BINARY, ...BOXED, ...OPAQUE].map(
      (name) => name + (ARGUMENTS[name] ?? (OPEN.test(name) ? '<unknown>' : '')),
    ),
    ...['string', 'number', 'bigint', 'symbol', 'boolean', 'object', 'Object', '{}', 'void'],
    ...['Map<unknown, unknown>', 'Map<string, number>', 'Set<unknown>', 'Set<number>'],
    ...['unknown[]', 'number[]', '[]', '[unknown, unknown?]', 'ArrayLike<number>'],
    ...['Record<string, unknown>', 'Record<number, unknown>', '{ a?: 1; [key: string]: unknown }'],
    ...['{ constructor: unknown }', '{ toString?: 1 }', '{ length: number }', '{ size: unknown }'],
    ...['TypeError', 'URL', 'Blob', '0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 1n | "" | null'],
  ].map((type) => ['', type]);
  const RULES = [
    ...FORMATS.map((format) => [`@format ${format}`, 'string']),
    ...['0.1', '0.5', '2', '1e21'].map((step) => [`@multipleOf ${step}`, 'number']),
    ['@multipleOf 2', 'bigint'],
    ['@format uint8', 'number | bigint'],
    ['@exclusiveMinimum -1 @exclusiveMaximum 1.5', 'number'],
    ['@minLength 1 @maxLength 4', 'string'],
    ['@minItems 1', 'Set<unknown> | Map<unknown, unknown> | unknown[]'],
    ['@maxItems 0', 'Set<unknown> | Map<unknown, unknown> | unknown[]'],
    ['@uniqueItems', 'unknown[]'],
    ['@minItems 1 @uniqueItems', 'Unchecked'],
    ['@minItems 1', 'number[] & string'],
    ['@maxProperties 0', 'Record<string, unknown>'],
  ];
  const ROWS = [...TYPES, ...RULES];
  const project = projectOf({
    'types.ts': ROWS.map(([tags, type], at) => `/** ${tags} */ export type T${at} = ${type};`).join(
      '\n',
    ),
    'unchecked.d.ts': '/** @unchecked */ interface Unchecked extends Array<Promise<1>> {}',
    'node.d.ts': 'interface Buffer extends Uint8Array {} declare var Buffer: new () => Buffer;',
    'tsconfig.json': tsconfig({ lib: ['ESNext', 'WebWorker'] }),
  });
  let both;
  beforeAll(async () => {
    both = await bothOf(project);
  });

  test.each(ROWS.map((row, at) => [...row, `isT${at}`]))('%s %s', (_, __, name) => {
    const values = [...SAMPLES, 0.3, 0.1 + 0.2, 3e21, [1, 1], [NaN, NaN]];
    const answersOf = (guards) => values.map((value) => outcome(guards[name], value));
    expect(answersOf(both.standalone)).toEqual(answersOf(both.plain));
  });

  test('the output compiles', () => {
    expect(tsc('typescript-7', '-p', project.home)).toBe('');
  });
});

describe('a union with tags', () => {
  const many = Array.from({ length: 30 }, (_, at) => `{ t: ${at}; n${at % 3 ? '' : '?'}: number }`);
  const TYPES = {
    Plain: `{ t: 'a'; n: number } | { n: string; t: 'b' }`,
    Overlapping: `{ t: 'a' | 'b'; n: number } | { t: 'b' | 1; n: string } | { t: true } | { t: 1n }`,
    Nested: `Plain | { t: 1; n?: 1 } | { t: Letter; u: 'a' }`,
    Mixed: `Plain | { t?: 'a'; u: 1 } | { t: 'b' | null; u: 'a' } | string | number[] | null`,
    Second: `{ t: 'a'; u: 'a'; n: 1 } | { t: 'a'; u: 'b' } | { t: 'a'; u: 1; n?: string }`,
    Odd: `{ 'a-b': '-'; n: 1 } | { 'a-b': ''; n: string } | { 'a-b': "it's" }`,
    Lent: `{ constructor: 'a'; n: 1 } | { constructor: 'b' }`,
    Indexed: `{ t: 'a'; [key: string]: string } | { t: 'b'; [key: \`a-\${string}\`]: 1 }`,
    Many: [...many, `{ t: 1 | 'a'; n: string }`].join(' | '),
    Wider: `Many | Plain | { t: true }`,
  };
  const project = projectOf({
    'types.ts': Object.entries(TYPES)
      .map(([name, type]) => `export type ${name} = ${type};`)
      .concat(`enum Letter { A = 'a', C = 'c' }`)
      .join('\n'),
  });

  test.each([[[]], [['--strict']]])('gets the same answers with %j', async (flags) => {
    const { plain, standalone } = await bothOf(project, ...flags);
    const item = fc.constantFrom('a', 'b', 'c', '', '-', 0, 1, 29, 1n, true, null, undefined);
    const key = fc.constantFrom('t', 'n', 'u', 'a-b', 'constructor');
    const object = fc.array(fc.tuple(key, item), { maxLength: 4 }).map(Object.fromEntries);
    const arbitrary = fc.oneof(
      item,
      object,
      fc.tuple(item, object).map(([t, rest]) => ({ t, ...rest })),
      object.map((fields) => Object.assign([], fields)),
      object.map((fields) => Object.create(fields)),
    );
    const values = fc.sample(arbitrary, { seed: 26, numRuns: 20_000 });
    for (const name of Object.keys(TYPES).map((type) => `is${type}`)) {
      expect(values.some(plain[name]), name).toBe(true);
      expect(
        values.filter((one) => standalone[name](one) !== plain[name](one)),
        name,
      ).toEqual([]);
    }
    expect(tsc('typescript-7', '-p', project.home)).toBe('');
  });

  test('reads the tag no more often for its last member than for its first', async () => {
    const { standalone } = await bothOf(project);
    const readsFor = (tag) => {
      let reads = 0;
      const value = Object.defineProperty({ n: 1 }, 't', { get: () => (reads++, tag) });
      return [standalone.isMany(value), reads];
    };
    expect([0, 29].map(readsFor)).toEqual([
      [true, 2],
      [true, 2],
    ]);
  });
});

test('a key is read once, and only after those ahead of it have passed', async () => {
  const project = projectOf({
    'types.ts': `export interface A {
      a?: 'x' | 'y'; b: { c: number; d: number }; /** @minItems 1 */ e: [number, number?][] | null;
    }`,
  });
  const { isA } = (await bothOf(project)).standalone;
  const readsOf = (value) => {
    const reads = [];
    isA(new Proxy(value, { get: (_, key) => (reads.push(key), value[key]) }));
    return reads.join('');
  };
  const good = { a: 'y', b: { c: 1, d: 1 }, e: [[1]] };
  expect([good, { ...good, b: {} }].map(readsOf)).toEqual(['abe', 'ab']);
});

describe('a recursive type', () => {
  const project = projectOf({
    'types.ts': `export interface List { next?: List }
      export interface Left { ok: true; links: (Left | Right)[] }
      export interface Right { links: Left[]; side?: Right }
      export type Box =
        | { is: 'end' }
        | { is: 'box'; a?: { b?: { c?: { d?: { e?: { f?: Box[] } } } } } };
      export interface Tree<T> { item: T; kids: Tree<T>[] }`,
  });
  let plain, standalone;
  beforeAll(async () => {
    ({ plain, standalone } = await bothOf(project));
  });

  test('gets the same answers on random graphs', () => {
    const place = fc.nat(5);
    const spec = fc.record({
      ok: fc.constantFrom(true, true, false),
      links: fc.array(place, { maxLength: 2 }),
      side: fc.option(place, { nil: undefined }),
    });
    fc.assert(
      fc.property(fc.array(spec, { minLength: 6, maxLength: 6 }), (specs) => {
        const nodes = specs.map(({ ok }) => ({ ok }));
        for (const [at, { links, side }] of specs.entries())
          Object.assign(nodes[at], { links: links.map((to) => nodes[to]), side: nodes[side] });
        for (const name of ['isLeft', 'isRight'])
          expect(nodes.map(standalone[name])).toEqual(nodes.map(plain[name]));
      }),
      { seed: 23, numRuns: 1000 },
    );
  });

  test('has the same limit of depth, and no error beyond it', () => {
    const lists = [1000, 1001, 100_000].map((levels) => nested(levels, {}, (next) => ({ next })));
    expect(lists.map(plain.isList)).toEqual([true, false, false]);
    expect(lists.map(standalone.isList)).toEqual([true, false, false]);
  });

  test('has that limit through unions and objects that have no name', () => {
    const wrap = (inner) => ({ is: 'box', a: { b: { c: { d: { e: { f: [inner] } } } } } });
    const boxes = [999, 1001].map((levels) => nested(levels, { is: 'end' }, wrap));
    expect(boxes.map(plain.isBox)).toEqual([true, false]);
    expect(boxes.map(standalone.isBox)).toEqual([true, false]);
  });

  test('checks each object of a tree once', () => {
    let calls = 0;
    const treeOf = (levels) => ({
      item: 1,
      kids: levels ? [levels - 1, levels - 1].map(treeOf) : [],
    });
    expect(standalone.isTree(() => ++calls)(treeOf(9))).toBe(true);
    expect(calls).toBe(1023);
  });

  test('takes linear time where objects are shared', () => {
    let calls = 0;
    const leaf = { item: 1, kids: [] };
    const tree = nested(40, leaf, (kid) => ({ item: 1, kids: [kid, kid] }));
    expect(standalone.isTree(() => ++calls)(tree)).toBe(true);
    expect(calls).toBeLessThan(41 * 66);
  });

  test("passes on the error of a user's guard, and forgets that check", () => {
    const kid = { item: 0, kids: [] };
    const isTree = standalone.isTree((item) => item.toFixed());
    expect(() => isTree({ item: 1, kids: [kid, { item: null, kids: [] }] })).toThrow(TypeError);
    kid.kids = 1;
    expect(isTree({ item: 1, kids: [kid] })).toBe(false);
    expect(() => standalone.isTree()).toThrow('isTree needs a guard, got undefined');
  });
});

test('it compiles and runs where narrowly is not installed, whatever the types are called', async () => {
  const project = projectOf({
    'a.ts': `export class Set { size = 0 }
      export class walk {}
      export class v {}
      export class key {}
      export class at {}
      export type Loops = Record<string, key> | at[];
      export interface Guard { /** @minimum 1 */ level: number }
      export interface Refinement<Check> { check: Check; more?: Refinement<Check> }
      export type Answers = { own: Set; all: globalThis.Set<walk | v>; guard: Refinement<Guard> };`,
    'tsconfig.json': tsconfig({
      lib: ['ES2020'],
      declaration: true,
      exactOptionalPropertyTypes: true,
    }),
  });
  rmSync(project.path('node_modules/narrowly'));
  project.generate('a.ts', '--all', '--standalone');
  expect(project.read('a.guard.ts').match(/(?<= from ')[^']+/g)).toEqual(['./a.js', './a.js']);
  expect(tsc('typescript-7', '-p', project.home)).toBe('');
  const own = await project.load('a.guard.ts', 'a.ts');
  const good = { own: new own.Set(), all: new Set([new own.v()]), guard: { check: { level: 1 } } };
  const values = [good, { ...good, own: new Set() }, { ...good, all: new Set([{}]) }];
  expect(values.map(own.isAnswers)).toEqual([true, false, false]);
  expect([{ a: new own.key() }, [new own.at()], [{}]].map(own.isLoops)).toEqual([
    true,
    true,
    false,
  ]);
});

test('the manual shows the real output', () => {
  projectOf(filesOf('docs/generate.md')).generate('point.ts', '--standalone', '--check');
});

test('a format brings its flat predicate, and nothing else of narrowly', () => {
  const project = projectOf({
    'a.ts': `/** @guard @format email */ export type Email = string;
      /** @guard */ export interface User { /** @format uuid */ id: string; email: Email }`,
  });
  project.generate('a.ts', '--standalone');
  expect(project.read('a.guard.ts').match(/^.*'narrowly.*/gm)).toEqual([
    "import { isEmail as isEmail_2, isUuid } from 'narrowly';",
  ]);
});

test("30 types weigh at most 0.8 of valibot's schemas for them", () => {
  const shapes = thirtyShapes('narrowly');
  const types = shapes
    .match(/(?<=const )\w+/g)
    .map((name) => `export type ${name} = x.Infer<typeof ${name}>;`);
  const project = projectOf({
    'a.ts': [shapes, ...types].join('\n'),
  });
  project.generate('a.ts', '--all', '--standalone');
  expect(project.read('a.guard.ts').match(/^export const is/gm)).toHaveLength(30);
  const own = sizeOf(`export * from ${JSON.stringify(project.path('a.guard.ts'))};`);
  const valibot = sizeOf(`${thirtyShapes('valibot')} export { is } from 'valibot';`);
  expect(own / valibot).toBeLessThanOrEqual(0.8);
});
