import { readFileSync } from 'node:fs';

import {
  librariesOf,
  markdownTable,
  ratiosOf,
  tablesOf,
  type Comparison,
} from '../bench/comparison.js';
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

function headline(): string {
  const sizes = (name: string): string => {
    const { source, peers = {} } = BUNDLES.find((bundle) => bundle.name === name)!;
    const others = Object.entries(peers).map(([peer, text]) => `${peer} ${bytes(sizeOf(text))}`);
    return `**${bytes(sizeOf(source))} B** gzipped (${others.join('; ')})`;
  };
  const times = (id: string): string => {
    const [comparison, results] = savedAs(id);
    return `**${comparison.goals[0]!.figure(ratiosOf(comparison, results), results).toFixed(1)} times**`;
  };
  return [
    `- \`isString\`: ${sizes('isString')}.`,
    `- A guard for a four-key object: ${sizes('four-key object guard')}.`,
    `- With no generated code: ${times('plain')} the speed of the fastest of unknownutil, valibot and jitless zod, as the geometric mean of six workloads.`,
    `- With \`compile\`: ${times('compiled')} the fastest of ArkType, Ajv, TypeBox, compiled zod and Sury on each workload, by the same mean.`,
  ].join('\n');
}

function figure(id: string): string {
  if (id === 'headline') return headline();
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
