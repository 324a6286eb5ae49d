import { geometricMean, type Comparison } from '../bench/comparisons/comparison.js';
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
  timesText,
  type Job,
} from './measured.js';

const WIDTH = 680;
const MARGIN = 20;
const ROW = 22;
const BARS_LEFT = 175;
const LONGEST_BAR = 380;
/** SVG wraps no text, and this much fits the width. */
const NOTE_LINE = /.{1,95}(?: |$)/g;

// It paints its own background, since a page's theme need not be the one that the browser reports.
const STYLE = `
svg { --paper: #fff; --ink: #1f2328; --faint: #59636e; --ours: #0b7a5b; --peer: #b6bec7 }
@media (prefers-color-scheme: dark) {
  svg { --paper: #0d1117; --ink: #f0f6fc; --faint: #9198a1; --ours: #3ecf9e; --peer: #4a535e }
}
text { fill: var(--ink); font: 14px system-ui, 'Segoe UI', Helvetica, Arial, sans-serif }
.paper { fill: var(--paper) }
.heading, .ours text { font-weight: 600 }
.note { fill: var(--faint); font-size: 12.5px }
.ours rect, .ratio { fill: var(--ours) }
.peer rect { fill: var(--peer) }
.best rect { fill: none; stroke: var(--faint); stroke-dasharray: 3 2 }
`;

interface Bar {
  readonly label: string;
  readonly kind: 'ours' | 'peer' | 'best';
  /** Million calls a second. */
  readonly rate: number;
  readonly ratio?: number;
}

/** The bars of comparisons that have the same peers, longest first. */
function barsOf(comparisons: readonly Comparison[], withOthers: boolean): Bar[] {
  const first = comparisons[0]!;
  const rateOf = (timeOf: (name: string) => number): number =>
    1000 / geometricMean(casesOf(first).map(timeOf));
  const barOf = (library: string, kind: Bar['kind']): Bar => ({
    label: nameOf(library),
    kind,
    rate: rateOf((name) => resultsOf(first)[library]![name]!),
  });
  const ranAll = (library: string): boolean =>
    casesOf(first).every((name) => resultsOf(first)[library]?.[name]);
  const others = withOthers ? (first.others ?? []).filter(ranAll) : [];
  const bars: Bar[] = [
    ...comparisons.map((one) => ({ ...barOf(one.ours, 'ours'), ratio: meanRatio(one) })),
    { label: 'best of peers', kind: 'best', rate: rateOf((name) => fastestPeer(first, name).time) },
    ...[...first.peers, ...others].map((peer) => barOf(peer, 'peer')),
  ];
  return bars.sort((a, b) => b.rate - a.rate);
}

/** A job's bars under each heading. What is shown beside the peers generates code. */
const groupsOf = ({ ways }: Job): [heading: string, bars: Bar[]][] =>
  [false, true].map((generates) => [
    generates ? 'With generated code' : 'With no generated code',
    barsOf(
      ways.filter((way) => !!way.generatesCode === generates).map(({ id }) => comparisonOf(id)),
      generates,
    ),
  ]);

function barSvg({ label, kind, rate, ratio }: Bar, scale: number, y: number): string {
  const width = Math.round(rate * scale);
  const times = ratio ? `<tspan class="ratio" dx="10">${timesText(ratio)}</tspan>` : '';
  return [
    `<g class="${kind}">`,
    `<text x="${BARS_LEFT - 10}" y="${y}" text-anchor="end">${label}</text>`,
    `<rect x="${BARS_LEFT}" y="${y - 13}" width="${width}" height="16" rx="2"/>`,
    `<text x="${BARS_LEFT + width + 8}" y="${y}">${rate.toFixed(1)}${times}</text>`,
    '</g>',
  ].join('');
}

/** The README's figures for Node as a bar chart in SVG. Each job has every library on one scale. */
export function speedChart(): string {
  const title = `The speed of checking and of copying on ${engineText('Node')}`;

  let y = 0;
  const line = (step: number, style: string, text: string): string =>
    `<text class="${style}" x="${MARGIN}" y="${(y += step)}">${text}</text>`;
  function panel(job: Job): string[] {
    const groups = groupsOf(job);
    const scale =
      LONGEST_BAR / Math.max(...groups.flatMap(([, bars]) => bars.map(({ rate }) => rate)));
    const count = casesOf(comparisonOf(job.ways[0].id)).length;
    const heading = `${job.title}: million a second on ${engineText('Node')}, geometric mean of ${count} workloads`;
    return [
      line(y ? 44 : 30, 'heading', heading),
      ...groups.flatMap(([note, bars]) => [
        line(28, 'note', note),
        ...bars.map((bar) => barSvg(bar, scale, (y += ROW))),
      ]),
      ...caveatsOf(job).flatMap((caveat) =>
        caveat.match(NOTE_LINE)!.map((text, index) => line(index ? 17 : 28, 'note', text.trim())),
      ),
    ];
  }
  const lines = [
    ...JOBS.filter(({ ways }) => ways.every(({ id }) => isRecorded(comparisonOf(id)))).flatMap(
      panel,
    ),
    line(
      32,
      'note',
      'Best of peers takes the fastest peer on each workload. Each × is against that bar.',
    ),
  ];
  const height = y + MARGIN;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img">
<title>${title}</title>
<style>${STYLE}</style>
<rect class="paper" width="100%" height="100%" rx="8"/>
${lines.join('\n')}
</svg>
`;
}
