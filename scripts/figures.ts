// The measured figures in the README and the docs.
import { readFileSync } from 'node:fs';
import { raceNameOf, type Comparison } from '../bench/comparisons/comparison.js';
import { COMPARISONS } from '../bench/comparisons/all.js';
import { ENGINE_NAMES } from '../bench/engines/names.js';
import { markdownTable, numberText } from '../bench/comparisons/tables.js';
import { BROWSER_FILES, BUNDLES, sizeOf, sizeOfFile } from './bundles.mjs';
import {
  JOBS,
  casesOf,
  caveatsOf,
  comparisonOf,
  engineText,
  fastestPeer,
  isRecorded,
  meanRatio,
  nameOf,
  resultsOf,
  saved,
  savedRatios,
  timesText,
  type Job,
} from './measured.js';

export { speedChart } from './chart.js';

type Bundle = (typeof BUNDLES)[number];

/** A smaller gap than this is within the noise between two runs. */
const LOSS = 0.95;

const listOf = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);
const bytes = (count: number): string => count.toLocaleString('en');

const sizeText = ({ source, beyond, platform }: Bundle): string =>
  bytes(sizeOf(source, platform) - sizeOf(beyond));
const peerSizes = ({ peers = {} }: Bundle): string =>
  Object.entries(peers)
    .map(([peer, source]) => `${peer} ${bytes(sizeOf(source))}`)
    .join('; ');

const sizeTable = (): string =>
  markdownTable(
    ['Import', 'The same in other libraries', 'Bytes'],
    [
      ...BUNDLES.map((bundle) => [bundle.name, peerSizes(bundle), sizeText(bundle)]),
      ...Object.keys(BROWSER_FILES).map((name) => [`\`${name}\``, '', bytes(sizeOfFile(name))]),
    ],
    2,
  );

function sizeLine(label: string, name: string): string {
  const bundle = BUNDLES.find((one) => one.name === name);
  if (!bundle) throw new Error(`No bundle is named "${name}"`);
  return `- ${label}: **${sizeText(bundle)} B** gzipped (${peerSizes(bundle)}).`;
}

function speedTable(job: Job): string {
  const count = casesOf(comparisonOf(job.ways[0].id)).length;
  const cell = (comparison: Comparison): string =>
    isRecorded(comparison) ? timesText(meanRatio(comparison)) : '';
  const table = markdownTable(
    [`${job.title}, ${count} workloads`, 'Against the fastest of', ...ENGINE_NAMES.map(engineText)],
    job.ways.map(({ id, label }) => [
      label,
      comparisonOf(id).peers.map(nameOf).join(', '),
      ...ENGINE_NAMES.map((engine) => cell(comparisonOf(id, engine))),
    ]),
    2,
  );
  return [table, ...caveatsOf(job)].join('\n\n');
}

const speedTables = (): string =>
  [
    "Speed as a multiple of the fastest peer's on each workload, by the geometric mean of them all, those with emails, URLs and dates included. Checking gives a yes or a no. Copying also drops undeclared keys, as zod's `parse` does.",
    ...JOBS.filter(({ ways }) => isRecorded(comparisonOf(ways[0].id))).map(speedTable),
  ].join('\n\n');

const headline = (): string =>
  [
    sizeLine('`isString`', 'isString'),
    sizeLine('A guard for a four-key object', 'four-key object guard'),
    sizeLine('That guard with `ensure`, which throws one issue', 'four-key guard with ensure'),
    sizeLine('That guard with `validate`, which lists them all', 'four-key guard with validate'),
    sizeLine('Guards for 30 shapes', '30 shapes'),
    '',
    speedTables(),
  ].join('\n');

/** Our times, with the best peer's after the last way that races it. */
function workloadTable({ unit, ways }: Job): string {
  const columns = ways.flatMap(({ id, label, generatesCode }, index) => {
    const comparison = comparisonOf(id);
    const ours = {
      head: label,
      timeOf: (name: string) => resultsOf(comparison)[comparison.ours]?.[name],
    };
    const theirs = {
      head: `Best peer, ${generatesCode ? '' : 'no '}generated code`,
      timeOf: (name: string) => fastestPeer(comparison, name).time,
    };
    const next = ways[index + 1];
    return next && next.generatesCode === generatesCode ? [ours] : [ours, theirs];
  });
  return markdownTable(
    [`ns a ${unit}, ${engineText('Node')}`, ...columns.map(({ head }) => head)],
    casesOf(comparisonOf(ways[0].id)).map((name) => [
      name,
      ...columns.map(({ timeOf }) => numberText(timeOf(name))),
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
  const others = [
    'dictionaries',
    'start-up',
    'import',
    'formats',
    'scalars',
    'issues',
    'convert',
    'predicates',
    'loops',
  ];
  const rows = [
    ...JOBS.flatMap(({ ways }) => ways).flatMap(({ id, label }) =>
      ENGINE_NAMES.flatMap((engine) => lossRows(label, comparisonOf(id, engine))),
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

/** The races that have no saved results, or results from before one of their comparisons. */
export const unrecorded = (): string[] => [
  ...new Set(COMPARISONS.filter((one) => !isRecorded(one)).map(raceNameOf)),
];

const FIGURES: Record<string, () => string> = {
  headline,
  speed: speedTables,
  workloads: () => workloadTable(JOBS[0]),
  copies: () => workloadTable(JOBS[1]),
  sizes: sizeTable,
  losses: lossTable,
  'size-losses': sizeLosses,
  'set-up': setUp,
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
