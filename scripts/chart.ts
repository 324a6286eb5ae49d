import { librariesOf, type Comparison } from '../bench/comparison.js';
import type { Results } from '../bench/measure.js';
import { IN_ORDER_NAMES } from '../bench/workloads.js';

const ROW = 26;
const LEFT = 130;
const LONGEST_BAR = 420;

const geometricMean = (values: readonly number[]): number =>
  values.reduce((product, value) => product * value) ** (1 / values.length);

/** A bar chart, as SVG, of the checks that each library makes in a microsecond. */
export function chartOf(
  groups: readonly (readonly [title: string, comparison: Comparison, results: Results])[],
): string {
  const bars = groups.map(([, comparison, results]) =>
    librariesOf(comparison)
      .map((library) => ({
        library,
        isOurs: library === comparison.ours,
        rate: 1000 / geometricMean(IN_ORDER_NAMES.map((name) => results[library]![name]!)),
      }))
      .sort((a, b) => b.rate - a.rate),
  );
  let y = ROW;
  const lines = groups.flatMap(([title], index) => {
    // Each group has a scale of its own.
    const scale = LONGEST_BAR / bars[index]![0]!.rate;
    const heading = `<text x="12" y="${(y += ROW * 1.4)}" font-weight="bold">${title}</text>`;
    return [
      heading,
      ...bars[index]!.map(({ library, isOurs, rate }) => {
        const width = Math.round(rate * scale);
        y += ROW;
        return `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${library}</text><rect x="${LEFT}" y="${y - 14}" width="${width}" height="18" fill="${isOurs ? '#0b7a5b' : '#aab2ba'}"/><text x="${LEFT + width + 6}" y="${y}">${rate.toFixed(1)}</text>`;
      }),
    ];
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 620 ${Math.round(y + ROW)}" width="620" font-family="sans-serif" font-size="14">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="${ROW}">Million checks a second, geometric mean of six workloads. Longer is faster.</text>
${lines.join('\n')}
</svg>
`;
}
