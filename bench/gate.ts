// Fails when a main path has become slower. Arguments name the paths and suites to check, or else
// all are. With --save, it records the paths' costs instead.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { countPaths } from './gate/count.js';
import { GATED_SUITES, judgeSuite } from './gate/floors.js';
import { costsOf, judgeCosts, type Counts, type Verdict } from './gate/limits.js';
import { PATHS } from './gate/paths.js';
import { YARDSTICK } from './gate/yardstick.js';

const RECORD = 'bench/gate/costs.json';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { save: { type: 'boolean' } },
});
const allPaths = Object.keys(PATHS).filter((path) => path !== 'yardstick');
const known = values.save ? allPaths : [...allPaths, ...GATED_SUITES];
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) throw new Error(`Nothing is named "${unknown}". Try: ${known.join(' ')}`);
const chosen = positionals.length ? positionals : known;

function report(verdicts: readonly Verdict[]): boolean {
  for (const { ok, text } of verdicts) console.log(`${ok ? 'ok  ' : 'FAIL'} ${text}`);
  const passes = verdicts.every(({ ok }) => ok);
  if (!passes) process.exitCode = 1;
  return passes;
}

const paths = allPaths.filter((path) => chosen.includes(path));
if (paths.length) {
  const { yardstick, ...counts } = await countPaths([...paths, 'yardstick']);
  const costs = costsOf(counts, yardstick![YARDSTICK.name]!);
  const recorded = JSON.parse(readFileSync(RECORD, 'utf8')) as Counts;
  if (values.save) writeFileSync(RECORD, `${JSON.stringify({ ...recorded, ...costs }, null, 2)}\n`);
  else if (!report(judgeCosts(costs, recorded)))
    console.log('If that change is meant, record it: npm run bench:check -- PATH --save');
}
for (const suite of GATED_SUITES.filter((name) => chosen.includes(name)))
  report(await judgeSuite(suite));
