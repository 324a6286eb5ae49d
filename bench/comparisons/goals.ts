import { geometricMean, ratiosOf, type Goal } from './comparison.js';

type Figure = Goal['figure'];

/** Sums up the ratios of these cases, or of all. It is `NaN` unless every one was measured. */
const over =
  (sumUp: (ratios: number[]) => number) =>
  (names?: readonly string[]): Figure =>
  (ratios) => {
    const values = names?.map((name) => ratios[name] ?? NaN) ?? Object.values(ratios);
    return values.length && values.every(Number.isFinite) ? sumUp(values) : NaN;
  };

export const lowest = over((ratios) => Math.min(...ratios));
export const highest = over((ratios) => Math.max(...ratios));
export const mean = over(geometricMean);

/** The lowest ratio on these cases, or on all, against other peers than the comparison's own. */
export const against =
  (ours: string, peers: readonly string[], names?: readonly string[]): Figure =>
  (_, results) =>
    lowest(names)(ratiosOf({ ours, peers }, results), results);
