// Measures, and prints the timings with their targets.
import { parseArgs } from 'node:util';
import { librariesOf, racesOf, type Comparison } from './comparisons/comparison.js';
import { COMPARISONS } from './comparisons/all.js';
import { ENGINE_NAMES } from './engines/names.js';
import { isInstalled, versionOf } from './engines/run.js';
import { runRound, type Results } from './timing/race.js';
import { save } from './comparisons/saved.js';
import { goalsTable, timingsTable } from './comparisons/tables.js';
import { COPY_WORKLOADS, WORKLOADS } from './workloads/all.js';
import { FORMATS, SCALARS } from './workloads/leaves.js';

const NAMES = [...new Set(COMPARISONS.flatMap(({ id, suite }) => [suite, id]))];

/** The suites that can leave cases out. */
const CASES: Record<string, object> = {
  shapes: WORKLOADS,
  copies: COPY_WORKLOADS,
  formats: FORMATS,
  scalars: SCALARS,
};

const USAGE = `Usage: npm run bench -- [NAME...] [OPTION...]

Each NAME is a suite or one of its comparisons. With none, all run.
  ${NAMES.join(' ')}

  --engine NAME   Only this engine: ${ENGINE_NAMES.join(', ')}.
  --library NAME  Only this peer.
  --case NAME     Only this case of one of these suites: ${Object.keys(CASES).join(', ')}.
  --rounds N      How many turns each library gets. The best counts.
  --save          Record whole suites in bench/results.json, for \`npm run generate\`.

--engine, --library and --case may be repeated.`;

/** A browser takes seconds to start, so it gets fewer turns. */
const ROUNDS = { Node: 3, Bun: 3, Chromium: 2, Firefox: 2 };

function refuse(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

/** The known names that the given ones spell, in any case. */
const choose = (what: string, given: string[] | undefined, known: readonly string[]) =>
  given?.map(
    (name) =>
      known.find((one) => one.toLowerCase() === name.toLowerCase()) ??
      refuse(`No ${what} is named "${name}". Try: ${[...new Set(known)].join('; ')}`),
  );

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string', multiple: true },
    library: { type: 'string', multiple: true },
    case: { type: 'string', multiple: true },
    rounds: { type: 'string' },
    save: { type: 'boolean' },
    help: { type: 'boolean' },
  },
});
if (values.help) {
  console.log(USAGE);
  process.exit();
}
const names = choose('suite or comparison', positionals.length ? positionals : NAMES, NAMES)!;
const engines = choose('engine', values.engine, ENGINE_NAMES);
const libraries = choose('library', values.library, COMPARISONS.flatMap(librariesOf));
const cases = choose('case', values.case, Object.values(CASES).flatMap(Object.keys));
if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds))
  refuse('--rounds needs a whole number above 0.');
if (values.save && (libraries || cases))
  refuse('--save records whole suites, so it goes with neither --library nor --case.');

const named = COMPARISONS.filter(({ id, suite }) => names.includes(id) || names.includes(suite));
// The saved ratios of a suite all come from one run.
const isWanted = (comparison: Comparison): boolean =>
  values.save ? named.some(({ suite }) => suite === comparison.suite) : named.includes(comparison);
const chosen = COMPARISONS.filter(isWanted).filter(
  ({ engine }) => engines?.includes(engine) ?? true,
);
if (!chosen.length) refuse(`None of these runs on ${engines?.join(' or ')}.`);

for (const [whole, comparisons] of racesOf(chosen)) {
  if (!engines && !isInstalled(whole.engine)) {
    console.log(`\nSkipped ${whole.suite} on ${whole.engine}, which is not installed.`);
    continue;
  }
  const takesPart = (library: string): boolean =>
    !libraries || libraries.includes(library) || comparisons.some(({ ours }) => ours === library);
  const ownCases = cases?.filter((name) => name in (CASES[whole.suite] ?? {}));
  if (ownCases?.length === 0) continue;
  const race = { ...whole, cases: ownCases, libraries: whole.libraries.filter(takesPart) };
  const results: Results = {};
  for (let round = Number(values.rounds ?? ROUNDS[race.engine]); round > 0; round--)
    await runRound(race, results);
  for (const comparison of comparisons) {
    console.log(`\n## ${comparison.id} on ${comparison.engine}\n\n${comparison.about}\n`);
    console.log(`${timingsTable(comparison, results)}\n\n${goalsTable(comparison, results)}`);
    if (comparison.caveat) console.log(`\n${comparison.caveat}`);
  }
  if (values.save) save(race, results, versionOf(race.engine));
}
