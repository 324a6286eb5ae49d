// The measured figures in the README and the docs.
import { readFileSync } from 'node:fs';
import { raceNameOf, type Comparison } from '../bench/comparisons/comparison.js';
import { COMPARISONS } from '../bench/comparisons/all.js';
import { ENGINE_NAMES } from '../bench/engines/names.js';
import { markdownTable, numberText } from '../bench/comparisons/tables.js';
import { BROWSER_FILES, BUNDLES, sizeOf, sizeOfFile } from './bundles.mjs';
import {
  JOBS,
  REFUSING,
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

const isLoss = ({ source, peers = {} }: Bundle): boolean =>
  Object.values(peers).some((peer) => sizeOf(peer) < sizeOf(source));

const sizeTable = (): string =>
  markdownTable(
    ['Import', 'The same in other libraries', 'Bytes'],
    [
      ...BUNDLES.map((bundle) => [
        bundle.name,
        peerSizes(bundle),
        isLoss(bundle) ? `**${sizeText(bundle)}**` : sizeText(bundle),
      ]),
      ...Object.keys(BROWSER_FILES).map((name) => [`\`${name}\``, '', bytes(sizeOfFile(name))]),
    ],
    2,
  );

function sizeLine(label: string, name: string): string {
  const bundle = BUNDLES.find((one) => one.name === name);
  if (!bundle) throw new Error(`No bundle is named "${name}"`);
  return `- ${label}: **${sizeText(bundle)} B** gzipped (${peerSizes(bundle)}).`;
}

/** The mean, and the lowest ratio in brackets. */
function ratioCell(comparison: Comparison): string {
  if (!isRecorded(comparison)) return '';
  const lowest = Math.min(...Object.values(savedRatios(comparison)));
  return `${timesText(meanRatio(comparison))} (${timesText(lowest)})`;
}

function speedTable(job: Job): string {
  const engines = job.engines ?? ENGINE_NAMES;
  const count = casesOf(comparisonOf(job.ways[0].id)).length;
  const table = markdownTable(
    [`${job.title}, ${count} workloads`, 'Against the fastest of', ...engines.map(engineText)],
    job.ways.map(({ id, label }) => [
      label,
      comparisonOf(id).peers.map(nameOf).join(', '),
      ...engines.map((engine) => ratioCell(comparisonOf(id, engine))),
    ]),
    2,
  );
  return [table, ...caveatsOf(job)].join('\n\n');
}

const speedTables = (): string =>
  [
    "Speed is a multiple of the fastest peer's on each workload: the geometric mean, and the lowest in brackets. Checking gives a yes or a no. Copying also drops undeclared keys, as zod's `parse` does. Bad input gets a path and a message for each fault.",
    ...[...JOBS, REFUSING]
      .filter(({ ways }) => isRecorded(comparisonOf(ways[0].id)))
      .map(speedTable),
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

/** Our times beside valibot's, and beside those of the libraries that generate code. */
function refusalTable(): string {
  const comparison = comparisonOf('issues');
  if (!isRecorded(comparison)) return 'This has not been recorded.';
  const ours = [comparison.ours, comparisonOf('issues-convert').ours];
  const theirs = [...comparison.peers, ...(comparison.others ?? [])];
  return markdownTable(
    [
      `ns a refusal, ${engineText('Node')}`,
      ...ours.map((name) => `\`${name}\``),
      ...theirs.map(nameOf),
    ],
    casesOf(comparison).map((name) => [
      name,
      ...[...ours, ...theirs].map((library) => numberText(resultsOf(comparison)[library]?.[name])),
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
  return [[label, worst, `${losses.length} of ${ratios.length}`]];
}

function lossTable(): string {
  const others = [
    'dictionaries',
    'start-up',
    'import',
    'formats',
    'scalars',
    'convert',
    'encode',
    'predicates',
    'loops',
  ];
  const rows = [
    ...[...JOBS, REFUSING].flatMap(({ ways }) => ways),
    ...others.map((id) => ({ id, label: comparisonOf(id).title })),
  ].flatMap(({ id, label }) => lossRows(label, comparisonOf(id)));
  return rows.length
    ? markdownTable([`On ${engineText('Node')}`, 'The worst case', 'Cases lost'], rows, 2)
    : 'There was no such case in this run.';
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
  workloads: () => workloadTable(JOBS[0]),
  copies: () => workloadTable(JOBS[1]),
  refusals: refusalTable,
  sizes: sizeTable,
  losses: lossTable,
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
