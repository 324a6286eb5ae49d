import { readFileSync } from 'node:fs';
import { parse } from 'acorn';
import fc from 'fast-check';
import { explain, isObject } from 'narrowly';
import { beforeAll, describe, expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { MODES, projectOf } from './project.js';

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
const trees = {};

/** Every syntax node below a value, with its path. */
const nodesOf = (value, path = []) =>
  Object.entries(value).flatMap(([key, child]) =>
    isObject(child)
      ? [...(child.type ? [[child, [...path, key]]] : []), ...nodesOf(child, [...path, key])]
      : [],
  );

describe.each(Object.entries(MODES))('types from packages, %s', (mode, flags) => {
  const project = projectOf();
  let estree, geojson;
  beforeAll(async () => {
    [estree, geojson] = await Promise.all(
      ['estree', 'geojson'].map((name) => {
        const source = `node_modules/@types/${name}/index.d.ts`;
        project.generate(source, '--all', '--out', `${name}.ts`, ...flags);
        return project.load(`${name}.ts`);
      }),
    );
  });

  test('the output compiles', () => {
    expect(tsc('typescript-7', '-p', project.home)).toBe('');
  });

  test.each(FILES)("acorn's tree of %s is a Program", (file) => {
    trees[file] ??= treeOf(file);
    expect(explain(trees[file], estree.isProgram)).toEqual([]);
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
          // A plain predicate has no parts that an issue could lead into.
          const place = mode === 'standalone' ? [] : [...path, key];
          expect(issues.map((issue) => issue.path.join())).toContain(place.join());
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
