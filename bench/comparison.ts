import type { Results } from './measure.js';

/** A figure that the project aims at, and the lower one at which CI fails. */
export interface Goal {
  readonly label: string;
  readonly figure: (ratios: Record<string, number>, results: Results) => number;
  readonly target?: number;
  readonly floor?: number;
  /** Whether `target` and `floor` are upper limits. */
  readonly atMost?: boolean;
}

export interface Comparison {
  readonly id: string;
  readonly suite: string;
  readonly unit: string;
  readonly ours: string;
  /** The ratio is the fastest of these over ours. */
  readonly peers: readonly string[];
  /** Shown, but no part of the ratio. */
  readonly others?: readonly string[];
  readonly goals: readonly Goal[];
}

export const librariesOf = ({ ours, peers, others = [] }: Comparison): string[] => [
  ours,
  ...peers,
  ...others,
];

export function ratiosOf({ ours, peers }: Comparison, results: Results): Record<string, number> {
  return Object.fromEntries(
    Object.entries(results[ours]!).map(([name, time]) => [
      name,
      Math.min(...peers.map((peer) => results[peer]?.[name] ?? Infinity)) / time,
    ]),
  );
}

export const reaches = ({ atMost }: Goal, figure: number, limit: number): boolean =>
  atMost ? figure <= limit : figure >= limit;

const number = (value: number | undefined): string =>
  value === undefined
    ? ''
    : value.toLocaleString(
        'en',
        value < 100
          ? { minimumSignificantDigits: 3, maximumSignificantDigits: 3 }
          : { maximumFractionDigits: 0 },
      );

export const markdownTable = (
  head: readonly string[],
  rows: readonly (readonly string[])[],
): string =>
  [head, head.map((_, index) => (index ? '--:' : '---')), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');

/** The timings and the goals of a comparison, as Markdown. */
export function tablesOf(comparison: Comparison, results: Results): string {
  const libraries = librariesOf(comparison);
  const ratios = ratiosOf(comparison, results);
  const ratioCell = (cell: string): string[] => (comparison.peers.length ? [cell] : []);
  const timings = markdownTable(
    [comparison.unit, ...libraries, ...ratioCell('ratio')],
    Object.keys(ratios).map((name) => [
      name,
      ...libraries.map((library) => number(results[library]?.[name])),
      ...ratioCell(number(ratios[name])),
    ]),
  );
  const goals = markdownTable(
    ['figure', 'measured', 'target', 'CI limit'],
    comparison.goals.map((goal) => {
      const figure = goal.figure(ratios, results);
      const missed = goal.target !== undefined && !reaches(goal, figure, goal.target);
      return [
        goal.label,
        number(figure) + (missed ? ' (missed)' : ''),
        String(goal.target ?? ''),
        String(goal.floor ?? ''),
      ];
    }),
  );
  return `${timings}\n\n${goals}`;
}
