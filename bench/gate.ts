// Fails when a figure passes its CI limit. Arguments name the suites to check, or else all are.
import { racesOf, ratiosOf, reaches, type Comparison } from './comparisons/comparison.js';
import { COMPARISONS } from './comparisons/all.js';
import { runRound, type Results } from './timing/race.js';

// Noise only adds time. A second round keeps a slowed peer from passing us, and a miss earns more.
const FIRST_ROUNDS = 2;
const MOST_ROUNDS = 6;

const verdictsOf = (comparison: Comparison, results: Results) =>
  comparison.goals.map((goal) => {
    const figure = goal.figure(ratiosOf(comparison, results), results);
    return { goal, figure, ok: reaches(goal, figure, goal.floor!) };
  });

const gated = COMPARISONS.map((comparison) => ({
  ...comparison,
  others: comparison.peers.length ? [] : comparison.others,
  goals: comparison.goals.filter(({ floor }) => floor !== undefined),
})).filter(({ goals }) => goals.length);

const suites = process.argv.slice(2);
const unknown = suites.find((name) => !gated.some(({ suite }) => suite === name));
if (unknown) throw new Error(`No suite with a CI limit is named "${unknown}"`);
const chosen = gated.filter(({ suite }) => !suites.length || suites.includes(suite));

for (const [race, comparisons] of racesOf(chosen)) {
  const results: Results = {};
  for (let round = 0; round < FIRST_ROUNDS; round++) await runRound(race, results);
  for (let round = FIRST_ROUNDS; round < MOST_ROUNDS; round++) {
    const failing = comparisons.filter((one) => !verdictsOf(one, results).every(({ ok }) => ok));
    for (const [again] of racesOf(failing)) await runRound(again, results);
  }
  for (const comparison of comparisons) {
    for (const { goal, figure, ok } of verdictsOf(comparison, results)) {
      const name = `${comparison.id} on ${comparison.engine}, ${goal.label}`;
      console.log(`${ok ? 'ok  ' : 'FAIL'} ${name}: ${figure.toFixed(2)} (limit ${goal.floor})`);
      if (!ok) process.exitCode = 1;
    }
  }
}
