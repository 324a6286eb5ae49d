// The limits that the comparisons set: counts, memory, and growth, where linear and quadratic lie
// ten times apart. No ratio of times that noise could decide belongs here.
import { COMPARISONS } from '../comparisons/all.js';
import { racesOf, ratiosOf, reaches, type Comparison } from '../comparisons/comparison.js';
import { runRound, type Results } from '../timing/race.js';
import type { Verdict } from './limits.js';

/** Noise only adds time, so a miss earns more rounds, and each case keeps its best time. */
const MOST_ROUNDS = 3;

const GATED = COMPARISONS.map((comparison) => ({
  ...comparison,
  goals: comparison.goals.filter(({ floor }) => floor !== undefined),
})).filter(({ goals }) => goals.length);

export const GATED_SUITES: readonly string[] = [...new Set(GATED.map(({ suite }) => suite))];

const verdictsOf = (comparison: Comparison, results: Results): Verdict[] =>
  comparison.goals.map((goal) => {
    const figure = goal.figure(ratiosOf(comparison, results), results);
    return {
      ok: reaches(goal, figure, goal.floor!),
      text: `${comparison.id}, ${goal.label}: ${figure.toFixed(2)} (limit ${goal.floor})`,
    };
  });

export async function judgeSuite(suite: string): Promise<Verdict[]> {
  const [race, comparisons] = racesOf(GATED.filter((one) => one.suite === suite))[0]!;
  const best: Results = {};
  for (let round = 1; ; round++) {
    await runRound(race, best);
    const verdicts = comparisons.flatMap((comparison) => verdictsOf(comparison, best));
    if (round === MOST_ROUNDS || verdicts.every(({ ok }) => ok)) return verdicts;
  }
}
