// Fails when a figure passes its CI limit. Arguments name the suites to check, or else all are.
import { racesOf, ratiosOf, reaches, type Comparison } from './comparisons/comparison.js';
import { COMPARISONS } from './comparisons/all.js';
import { runRound, type Results } from './timing/race.js';

// Noise only adds time, so a miss earns more rounds, among the libraries that it concerns.
const MOST_ROUNDS = 10;

/**
 * Prints the goals that are met, and gives the comparison with the rest. The latest round counts
 * beside the best times, or a machine that has grown busy could never match the peers' first round.
 */
function judge(comparison: Comparison, readings: readonly Results[], isLast: boolean): Comparison {
  const goals = comparison.goals.filter((goal) => {
    const figures = readings.map((results) => goal.figure(ratiosOf(comparison, results), results));
    const met = figures.find((figure) => reaches(goal, figure, goal.floor!));
    const verdict = met !== undefined ? 'ok   ' : isLast ? 'FAIL ' : 'again';
    const name = `${comparison.id} on ${comparison.engine}, ${goal.label}`;
    console.log(`${verdict} ${name}: ${(met ?? figures[0]!).toFixed(2)} (limit ${goal.floor})`);
    return met === undefined;
  });
  return { ...comparison, goals };
}

const gated = COMPARISONS.map((comparison) => ({
  ...comparison,
  others: comparison.peers.length ? [] : comparison.others,
  goals: comparison.goals.filter(({ floor }) => floor !== undefined),
})).filter(({ goals }) => goals.length);

const suites = process.argv.slice(2);
const unknown = suites.find((name) => !gated.some(({ suite }) => suite === name));
if (unknown) throw new Error(`No suite with a CI limit is named "${unknown}"`);
const chosen = gated.filter(({ suite }) => !suites.length || suites.includes(suite));

for (const [, comparisons] of racesOf(chosen)) {
  const best: Results = {};
  let open = comparisons;
  for (let round = 1; round <= MOST_ROUNDS && open.length; round++) {
    const [race] = racesOf(open)[0]!;
    const latest = await runRound(race, best);
    open = open
      .map((comparison) => judge(comparison, [best, latest], round === MOST_ROUNDS))
      .filter(({ goals }) => goals.length);
  }
  if (open.length) process.exitCode = 1;
}
