// The measured figures in the README and the docs.
import { readFileSync } from 'node:fs';
import type { Comparison } from '../bench/comparisons/comparison.js';
import { COMPARISONS } from '../bench/comparisons/all.js';
import { ENGINE_NAMES } from '../bench/engines/names.js';
import { markdownTable, numberText, timingsTable } from '../bench/comparisons/tables.js';
import { WORKLOADS } from '../bench/workloads/all.js';
import { BUNDLES, sizeOf } from './bundles.mjs';
import {
  comparisonOf,
  engineText,
  fastestPeer,
  meanRatio,
  nameOf,
  resultsOf,
  saved,
  savedRatios,
  timesText,
} from './measured.js';

export { speedChart } from './chart.js';

type Bundle = (typeof BUNDLES)[number];

/** The three ways to run a guard, by the comparison that measures each. */
const WAYS = { plain: 'The plain guard', specialized: '`specialize`', compiled: '`compile`' };

/** A smaller gap than this is within the noise between two runs. */
const LOSS = 0.95;

const listOf = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);
const bytes = (count: number): string => count.toLocaleString('en');

const sizeText = ({ source, beyond }: Bundle): string => bytes(sizeOf(source) - sizeOf(beyond));
const peerSizes = ({ peers = {} }: Bundle): string =>
  Object.entries(peers)
    .map(([peer, source]) => `${peer} ${bytes(sizeOf(source))}`)
    .join('; ');

const sizeTable = (): string =>
  markdownTable(
    ['Import', 'The same in other libraries', 'Bytes'],
    BUNDLES.map((bundle) => [bundle.name, peerSizes(bundle), sizeText(bundle)]),
    2,
  );

function sizeLine(label: string, name: string): string {
  const bundle = BUNDLES.find((one) => one.name === name);
  if (!bundle) throw new Error(`No bundle is named "${name}"`);
  return `- ${label}: **${sizeText(bundle)} B** gzipped (${peerSizes(bundle)}).`;
}

function speedTable(): string {
  const table = markdownTable(
    ['', 'Against the fastest of', ...ENGINE_NAMES.map(engineText)],
    Object.entries(WAYS).map(([id, way]) => [
      way,
      comparisonOf(id).peers.map(nameOf).join(', '),
      ...ENGINE_NAMES.map((engine) => timesText(meanRatio(comparisonOf(id, engine)))),
    ]),
    2,
  );
  return `Speed as a multiple of the fastest peer's on each workload, by the geometric mean of all ${Object.keys(WORKLOADS).length}:\n\n${table}`;
}

const headline = (): string =>
  [
    sizeLine('`isString`', 'isString'),
    sizeLine('A guard for a four-key object', 'four-key object guard'),
    sizeLine('That guard with `validate`', 'four-key guard with validate'),
    '',
    speedTable(),
  ].join('\n');

function workloadTable(): string {
  const [plain, compiled] = [comparisonOf('plain'), comparisonOf('compiled')];
  const ours = (id: string, name: string): string =>
    numberText(resultsOf(comparisonOf(id))[comparisonOf(id).ours]![name]);
  const theirs = (comparison: Comparison, name: string): string =>
    numberText(fastestPeer(comparison, name).time);
  return markdownTable(
    [
      `ns a check, ${engineText('Node')}`,
      'Plain guard',
      '`specialize`',
      'Best peer, no generated code',
      '`compile`',
      'Best peer, generated code',
    ],
    Object.keys(WORKLOADS).map((name) => [
      name,
      ours('plain', name),
      ours('specialized', name),
      theirs(plain, name),
      ours('compiled', name),
      theirs(compiled, name),
    ]),
  );
}

/** A row for a comparison that has losses: how many, and the worst. */
function lossRows(label: string, comparison: Comparison): string[][] {
  const ratios = Object.entries(savedRatios(comparison));
  const losses = ratios.filter(([, ratio]) => ratio < LOSS).sort(([, a], [, b]) => a - b);
  if (!losses[0]) return [];
  const [name, ratio] = losses[0];
  const worst = `${name}: ${timesText(ratio)} ${nameOf(fastestPeer(comparison, name).peer)}`;
  return [[label, engineText(comparison.engine), worst, `${losses.length} of ${ratios.length}`]];
}

function lossTable(): string {
  const others = ['dictionaries', 'start-up', 'issues', 'convert', 'predicates', 'loops'];
  const rows = [
    ...Object.entries(WAYS).flatMap(([id, way]) =>
      ENGINE_NAMES.flatMap((engine) => lossRows(way, comparisonOf(id, engine))),
    ),
    ...others.flatMap((id) => lossRows(comparisonOf(id).title, comparisonOf(id))),
  ];
  return rows.length
    ? markdownTable(
        ['What', 'Engine', 'The worst case, and our speed there', 'Cases lost'],
        rows,
        3,
      )
    : 'There was no such case in this run.';
}

function sizeLosses(): string {
  const lines = BUNDLES.flatMap((bundle) => {
    const smaller = Object.entries(bundle.peers ?? {}).filter(
      ([, source]) => sizeOf(source) < sizeOf(bundle.source),
    );
    const peers = peerSizes({ ...bundle, peers: Object.fromEntries(smaller) });
    return smaller.length ? `- ${bundle.name}: ${sizeText(bundle)} B (${peers})` : [];
  });
  return lines.length ? lines.join('\n') : 'There is no such bundle.';
}

function setUp(): string {
  const versions = (of: Record<string, string>): string =>
    listOf(Object.entries(of).map((entry) => entry.join(' ')));
  return `Measured on ${saved.machine}, with ${versions(saved.engines)}. The peers are ${versions(saved.peers)}.`;
}

/** Every comparison, with a table for each engine that it runs on. */
const allTables = (): string =>
  [...new Set(COMPARISONS.map(({ id }) => id))]
    .flatMap((id) => {
      const runs = COMPARISONS.filter((one) => one.id === id);
      const { title, about } = runs[0]!;
      return [
        `## ${title}`,
        `${about} To repeat it: \`npm run bench -- ${id}\`.`,
        ...runs.flatMap((run) => [
          ...(runs.length > 1 ? [`### ${title} on ${run.engine}`] : []),
          timingsTable(run, resultsOf(run)),
        ]),
      ];
    })
    .join('\n\n');

const FIGURES: Record<string, () => string> = {
  headline,
  speed: speedTable,
  workloads: workloadTable,
  sizes: sizeTable,
  losses: lossTable,
  'size-losses': sizeLosses,
  'set-up': setUp,
  tables: allTables,
};

/** A page with what stands between each pair of figure marks brought up to date. */
export const withFigures = (path: string): string =>
  readFileSync(path, 'utf8').replace(
    /(<!-- figure: (\S+) -->)[^]*?(<!-- end -->)/g,
    (_, open: string, id: string, close: string) => {
      const figure = FIGURES[id];
      if (!figure) throw new Error(`${path} asks for "${id}", and no figure has that name`);
      return `${open}\n\n${figure()}\n\n${close}`;
    },
  );
