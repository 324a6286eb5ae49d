// Results as Markdown.
import { librariesOf, ratiosOf, reaches, type Comparison } from './comparison.js';
import type { Results } from '../timing/race.js';

/** Three significant digits, or all of a whole part that has more. Blank for what was not measured. */
export const numberText = (value: number | undefined): string =>
  value === undefined || !Number.isFinite(value)
    ? ''
    : value.toLocaleString(
        'en',
        value < 100
          ? { minimumSignificantDigits: 3, maximumSignificantDigits: 3 }
          : { maximumFractionDigits: 0 },
      );

/** The columns after the first `textColumns` hold numbers. */
export function markdownTable(
  head: readonly string[],
  rows: readonly (readonly string[])[],
  textColumns = 1,
): string {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column]!.length)),
  );
  const rule = widths.map((width, column) =>
    (column < textColumns ? '' : ':').padStart(width, '-'),
  );
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!);
  return [head, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

export function timingsTable(comparison: Comparison, results: Results): string {
  const libraries = librariesOf(comparison).filter((library) => library in results);
  const ratioCell = (cell: string): string[] => (comparison.peers.length ? [cell] : []);
  return markdownTable(
    [comparison.unit, ...libraries, ...ratioCell('ratio')],
    Object.entries(ratiosOf(comparison, results)).map(([name, ratio]) => [
      name,
      ...libraries.map((library) => numberText(results[library]![name])),
      ...ratioCell(numberText(ratio)),
    ]),
  );
}

export function goalsTable(comparison: Comparison, results: Results): string {
  const ratios = ratiosOf(comparison, results);
  return markdownTable(
    ['figure', 'measured', 'target', 'CI limit'],
    comparison.goals.flatMap((goal) => {
      const figure = goal.figure(ratios, results);
      if (Number.isNaN(figure)) return [];
      const missed = goal.target !== undefined && !reaches(goal, figure, goal.target);
      const measured = numberText(figure) + (missed ? ' (missed)' : '');
      return [[goal.label, measured, String(goal.target ?? ''), String(goal.floor ?? '')]];
    }),
  );
}
