import { geometricMean, type Goal } from '../comparison.js';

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
