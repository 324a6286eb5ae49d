// Fails when a figure passes its CI limit. Noise only adds time, so a miss earns further rounds.
import { ratiosOf, reaches } from './comparison.js';
import { COMPARISONS } from './comparisons.js';
import { measure, type Results } from './measure.js';

const FIRST_ROUNDS = 2;
const MOST_ROUNDS = 6;

for (const comparison of COMPARISONS) {
  const goals = comparison.goals.filter(({ floor }) => floor !== undefined);
  if (!goals.length) continue;
  const results: Results = {};
  for (let round = 1; ; round++) {
    measure(comparison.suite, [comparison.ours, ...comparison.peers], 1, results);
    const verdicts = goals.map((goal) => {
      const figure = goal.figure(ratiosOf(comparison, results), results);
      return { goal, figure, ok: reaches(goal, figure, goal.floor!) };
    });
    if (round < (verdicts.every(({ ok }) => ok) ? FIRST_ROUNDS : MOST_ROUNDS)) continue;
    for (const { goal, figure, ok } of verdicts) {
      console.log(
        `${ok ? 'ok  ' : 'FAIL'} ${comparison.id}, ${goal.label}: ${figure.toFixed(2)} (limit ${goal.floor})`,
      );
      if (!ok) process.exitCode = 1;
    }
    break;
  }
}
