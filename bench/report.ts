// Prints the comparisons named as arguments, or all. With --save, records them for the docs.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { librariesOf, tablesOf } from './comparison.js';
import { COMPARISONS } from './comparisons.js';
import { measure } from './measure.js';

const FILE = 'bench/results.json';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { save: { type: 'boolean' }, rounds: { type: 'string', default: '3' } },
});
const unknown = positionals.find((id) => !COMPARISONS.some((comparison) => comparison.id === id));
if (unknown)
  throw new Error(
    `No comparison is named ${unknown}. Try: ${COMPARISONS.map(({ id }) => id).join(', ')}`,
  );

for (const comparison of COMPARISONS.filter(
  ({ id }) => !positionals.length || positionals.includes(id),
)) {
  const results = measure(comparison.suite, librariesOf(comparison), Number(values.rounds));
  console.log(`\n## ${comparison.id}\n\n${tablesOf(comparison, results)}`);
  if (values.save) {
    const saved = existsSync(FILE) ? (JSON.parse(readFileSync(FILE, 'utf8')) as object) : {};
    const machine = `Node ${process.versions.node} on ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0]?.model}`;
    const rounded = (_: string, value: unknown): unknown =>
      typeof value === 'number' ? Number(value.toPrecision(4)) : value;
    writeFileSync(
      FILE,
      `${JSON.stringify({ ...saved, machine, [comparison.id]: results }, rounded, 2)}\n`,
    );
  }
}
