import { readFileSync } from 'node:fs';
import { parse } from 'acorn';
import fc from 'fast-check';
import { explain, isObject } from 'narrowly';
import { beforeAll, describe, expect, test } from 'vitest';
import { relatedTypes } from '../../bench/related-types.js';
import { tsc } from '../support/compilers.js';
import { tsconfig, workspace } from '../support/workspace.js';

const FILES = [
  'node_modules/acorn/dist/acorn.mjs',
  'node_modules/valibot/dist/index.mjs',
  'dist/index.min.mjs',
];
const treeOf = (file) =>
  parse(readFileSync(file, 'utf8'), {
    ecmaVersion: 'latest',
    sourceType: 'module',
    locations: true,
  });

/** Every syntax node below a value, with its path. */
const nodesOf = (value, path = []) =>
  Object.entries(value).flatMap(([key, child]) =>
    isObject(child)
      ? [...(child.type ? [[child, [...path, key]]] : []), ...nodesOf(child, [...path, key])]
      : [],
  );

describe.each([[[]], [['--inline']]])('types from packages %j', (flags) => {
  const project = workspace({ 'tsconfig.json': tsconfig() });
  let estree, geojson;
  beforeAll(async () => {
    [estree, geojson] = await Promise.all(
      ['estree', 'geojson'].map((name) => {
        const { status, stderr } = project.run(
          'generate',
          `node_modules/@types/${name}/index.d.ts`,
          '--all',
          '--out',
          `${name}.ts`,
          ...flags,
        );
        expect(status, stderr).toBe(0);
        return project.load(`${name}.ts`);
      }),
    );
  });

  test('the output compiles', () => {
    expect(tsc('typescript-7', '-p', project.home)).toBe('');
  });

  test.each(FILES)("acorn's tree of %s is a Program", (file) => {
    expect(explain(treeOf(file), estree.isProgram)).toEqual([]);
  });

  test('a tree with one spoiled node is refused, at that node', () => {
    const tree = treeOf('dist/esm/core/internal/recursion.js');
    fc.assert(
      fc.property(
        fc.constantFrom(...nodesOf(tree)),
        fc.constantFrom('type', 'loc'),
        ([node, path], key) => {
          const kept = node[key];
          node[key] = 'spoiled';
          const issues = explain(tree, estree.isProgram);
          node[key] = kept;
          expect(issues.map((issue) => issue.path.join())).toContain([...path, key].join());
        },
      ),
      { seed: 1, numRuns: 200 },
    );
  });

  test('GeoJSON', () => {
    const ring = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 0],
    ];
    const collection = (geometry, more) => ({
      type: 'FeatureCollection',
      features: [{ type: 'Feature', geometry, properties: null, ...more }],
    });
    const polygon = { type: 'Polygon', coordinates: [ring] };
    const good = [
      polygon,
      collection(polygon, { bbox: [0, 0, 1, 1] }),
      collection({ type: 'GeometryCollection', geometries: [polygon] }),
    ];
    const bad = [
      { ...polygon, coordinates: ring },
      collection(polygon, { bbox: [0, 0, 1] }),
      collection(polygon, { id: true }),
      collection({ type: 'GeometryCollection', geometries: [{ ...polygon, type: 'Circle' }] }),
    ];
    expect([good.map(geojson.isGeoJSON()), bad.map(geojson.isGeoJSON())]).toEqual([
      [true, true, true],
      [false, false, false, false],
    ]);
    expect(geojson.isFeatureCollection(geojson.isPoint)(collection(polygon))).toBe(false);
  });
});

test('in a large file each type is written once', async () => {
  const source = relatedTypes(500);
  expect(source.split('\n').length).toBeGreaterThan(10_000);
  const project = workspace({ 'large.ts': source });
  expect(project.run('generate', 'large.ts', '--all').status).toBe(0);
  expect(project.read('large.guard.ts').match(/\bname77:/g)).toHaveLength(1);
  const { isModel499 } = await project.load('large.guard.ts');
  expect(explain({}, isModel499)[0].code).toBe('missing_key');
});

test('an output of many thousand guards answers as a small one does, and writes twins once', async () => {
  const types = Array.from(
    { length: 5100 },
    (_, at) => `export type T${at} = [${at % 100}, Tree];`,
  );
  const twins = ['A', 'B'].map(
    (name) => `type In${name} = [1]; export type ${name} = In${name}[];`,
  );
  const project = workspace({
    'many.ts': ['interface Tree { kids: Tree[] }', ...twins, ...types].join('\n'),
    'tsconfig.json': tsconfig({ lib: ['ES2022'] }),
  });
  expect(project.run('generate', 'many.ts', '--all', '--inline').status).toBe(0);
  expect(tsc('typescript-7', '-p', project.home)).toBe('');
  const { isT7, isT8, isT107 } = await project.load('many.guard.ts');
  const pairs = [{ kids: [] }, { kids: 1 }].map((kid) => [7, { kids: [kid] }]);
  expect([...pairs.map(isT7), isT8(pairs[0])]).toEqual([true, false, false]);
  expect(isT107).toBe(isT7);
});

test('a long chain of plain types is not taken for an endless one', () => {
  const links = Array.from({ length: 3000 }, (_, at) => `interface T${at} { next: T${at + 1}[] }`);
  const project = workspace({
    'chain.ts': `/** @guard */ export ${links.join('\n')}\ntype T3000 = null;`,
  });
  expect(project.run('generate', 'chain.ts').status).toBe(0);
});

test('--inline compiles and answers for types with very many keys', async () => {
  const keys = Array.from({ length: 1000 }, (_, at) => `key${at}?: string | number[]`);
  const project = workspace({
    'wide.ts': `import type { Properties } from 'csstype';
      export type Style = Properties<string | number>;
      export interface Wide { ${keys.join('; ')} }`,
    'tsconfig.json': tsconfig({ lib: ['ES2022'] }),
  });
  expect(project.run('generate', 'wide.ts', '--all', '--inline').status).toBe(0);
  expect(tsc('typescript', '-p', project.home)).toBe('');
  const { isStyle, isWide } = await project.load('wide.guard.ts');
  expect([{ color: 'red', zIndex: 1 }, { position: 'left' }].map(isStyle)).toEqual([true, false]);
  expect([{ key999: [1] }, { key999: [''] }].map(isWide)).toEqual([true, false]);
});
