// Reads the benchmark's saved results, for the figures and the chart.
import {
  geometricMean,
  raceNameOf,
  ratiosOf,
  type Comparison,
} from '../bench/comparisons/comparison.js';
import { COMPARISONS } from '../bench/comparisons/all.js';
import type { EngineName } from '../bench/engines/names.js';
import type { Results } from '../bench/timing/race.js';
import { readSaved } from '../bench/comparisons/saved.js';

export const saved = readSaved();

/** What a reader knows each library as, where the benchmark has a shorter name. */
const NAMES: Record<string, string> = {
  narrowly: 'plain guard',
  zod: 'default zod',
  'zod-jitless': 'jitless zod',
  'zod-compile': 'compiled zod',
  arktype: 'ArkType',
  ajv: 'Ajv',
  typebox: 'TypeBox',
  sury: 'Sury',
  'ajv, allErrors': 'Ajv',
  'valibot, parse': "valibot's `parse`",
  'valibot, abortEarly': "valibot's `abortEarly`",
};

export const nameOf = (library: string): string => NAMES[library] ?? library;

export const resultsOf = (comparison: Comparison): Results =>
  saved.races[raceNameOf(comparison)] ?? {};

/** A comparison may be newer than the last recording, and then the docs leave its figures out. */
export const isRecorded = (comparison: Comparison): boolean =>
  comparison.ours in resultsOf(comparison);

/** The cases that were recorded. */
export const casesOf = (comparison: Comparison): string[] =>
  Object.keys(resultsOf(comparison)[comparison.ours] ?? {});

export function comparisonOf(id: string, engine: EngineName = 'Node'): Comparison {
  const comparison = COMPARISONS.find((one) => one.id === id && one.engine === engine);
  if (!comparison) throw new Error(`No comparison is named ${id} on ${engine}`);
  return comparison;
}

export const savedRatios = (comparison: Comparison): Record<string, number> =>
  isRecorded(comparison) ? ratiosOf(comparison, resultsOf(comparison)) : {};

/** Our speed over the fastest peer's on each case, as the geometric mean of them all. */
export const meanRatio = (comparison: Comparison): number =>
  geometricMean(Object.values(savedRatios(comparison)));

/** The peer that is fastest on one case, and its time. */
export function fastestPeer(comparison: Comparison, name: string): { peer: string; time: number } {
  const results = resultsOf(comparison);
  return comparison.peers
    .map((peer) => ({ peer, time: results[peer]?.[name] ?? Infinity }))
    .reduce((best, one) => (one.time < best.time ? one : best));
}

/** As in "Node 20" or "Bun 1.5". */
export function engineText(engine: EngineName): string {
  const parts = saved.engines[engine]?.split('.') ?? [];
  return `${engine} ${parts.slice(0, engine === 'Bun' ? 2 : 1).join('.')}`;
}

/** A ratio near 1 needs a second decimal to tell a win from a loss. */
export const timesText = (ratio: number): string => `${ratio.toFixed(ratio < 1.5 ? 2 : 1)}×`;

/** A way to do a job, by the comparison that measures it. */
export interface Way {
  readonly id: string;
  readonly label: string;
  readonly generatesCode?: boolean;
}

export interface Job {
  readonly title: string;
  /** What one call gives. */
  readonly unit: string;
  readonly ways: readonly [Way, ...Way[]];
  /** Where it is measured, if not on every engine. */
  readonly engines?: readonly EngineName[];
}

export const caveatsOf = ({ ways }: Job): string[] =>
  ways.flatMap(({ id }) => comparisonOf(id).caveat ?? []);

/** What the headline and the chart show. */
export const JOBS: readonly [checking: Job, copying: Job] = [
  {
    title: 'Checking',
    unit: 'check',
    ways: [
      { id: 'plain', label: 'The plain guard' },
      { id: 'specialized', label: '`specialize`' },
      { id: 'compiled', label: '`compile`', generatesCode: true },
    ],
  },
  {
    title: 'Copying',
    unit: 'copy',
    ways: [
      { id: 'strip', label: '`strip`' },
      { id: 'converters', label: 'Converters' },
      { id: 'specialize-converter', label: '`specializeConverter`' },
      { id: 'compile-converter', label: '`compileConverter`', generatesCode: true },
    ],
  },
];

/** In the headline, and not in the chart. */
export const REFUSING: Job = {
  title: 'Bad input',
  unit: 'refusal',
  engines: ['Node'],
  ways: [
    { id: 'issues', label: '`validate`' },
    { id: 'issues-convert', label: '`tryConvert`' },
    { id: 'issues-thrown', label: '`parse`, caught' },
    { id: 'issues-first', label: '`validate` with `maxIssues: 1`' },
    { id: 'issues-first-convert', label: '`tryConvert` with `maxIssues: 1`' },
  ],
};
