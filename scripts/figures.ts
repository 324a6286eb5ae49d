import { readFileSync } from 'node:fs';

import { librariesOf, markdownTable, tablesOf, type Comparison } from '../bench/comparison.js';
import { COMPARISONS } from '../bench/comparisons.js';
import type { Results } from '../bench/measure.js';
import { BUNDLES, sizeOf } from './bundles.mjs';
import { chartOf } from './chart.js';

const readJson = <T>(path: string): T => JSON.parse(readFileSync(path, 'utf8')) as T;

export const saved = readJson<Record<string, Results> & { machine: string }>('bench/results.json');

const bytes = (count: number): string => count.toLocaleString('en');

const against = (target: number, size: number): string =>
  bytes(size) + (size > target ? ' (missed)' : '');

const sizeTable = (): string =>
  markdownTable(
    ['import', 'bytes', 'target', 'CI limit', 'peers'],
    BUNDLES.map(({ name, source, beyond, limit, target = limit, peers = {} }) => [
      name,
      against(target, sizeOf(source) - sizeOf(beyond)),
      bytes(target),
      bytes(limit),
      Object.entries(peers)
        .map(([peer, text]) => `${peer} ${bytes(sizeOf(text))}`)
        .join('; '),
    ]),
  );

function setUp(): string {
  const { devDependencies } = readJson<{ devDependencies: object }>('package.json');
  const names = COMPARISONS.flatMap(librariesOf);
  const versions = Object.keys(devDependencies)
    .filter((name) => names.some((library) => library.startsWith(name)))
    .map(
      (name) =>
        `${name} ${readJson<{ version: string }>(`node_modules/${name}/package.json`).version}`,
    );
  return `Measured with ${saved.machine}. Peers: ${versions.join(', ')}.`;
}

function savedAs(id: string): [Comparison, Results] {
  const comparison = COMPARISONS.find((candidate) => candidate.id === id);
  if (!comparison || !saved[id]) throw new Error(`No saved results are named ${id}`);
  return [comparison, saved[id]];
}

export const speedChart = (): string =>
  chartOf([
    ['With no generated code', ...savedAs('plain')],
    ['With generated code', ...savedAs('compiled')],
  ]);

function figure(id: string): string {
  if (id === 'sizes') return sizeTable();
  if (id === 'set-up') return setUp();
  return tablesOf(...savedAs(id));
}

/** A page with what stands between each pair of figure marks brought up to date. */
export const withFigures = (path: string): string =>
  readFileSync(path, 'utf8').replace(
    /(<!-- figure: (\S+) -->)[^]*?(<!-- end -->)/g,
    (_, open: string, id: string, close: string) => `${open}\n\n${figure(id)}\n\n${close}`,
  );
