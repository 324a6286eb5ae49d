// Counts instructions under valgrind. Unlike a time, a count does not depend on what else is running.
import { execFile } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { valgrindPath } from '../programs.js';
import type { Counts } from './limits.js';
import type { Sweep } from './worker.js';

const FOLDER = '.cache/bench/gate';

/** The instructions of one call in each case. The least of its sweeps leaves out compiling and collecting. */
async function countPath(valgrind: string, path: string): Promise<Counts[string]> {
  const file = `${FOLDER}/${path.replace('/', '-')}.out`;
  const { stdout } = await promisify(execFile)(
    valgrind,
    [
      '--tool=callgrind',
      '--dump-before=getpriority',
      '--dump-line=no',
      '--combine-dumps=yes',
      `--callgrind-out-file=${file}`,
      process.execPath,
      // V8 then has one thread, fixed seeds, and no decisions that depend on a clock.
      '--predictable',
      `${FOLDER}/worker.js`,
      path,
    ],
    // A variable such as NODE_OPTIONS would change the counts.
    { env: {} },
  );
  const sweeps = JSON.parse(stdout) as Sweep[];
  // The first total is the start and the warming, and the last is the exit.
  const totals = [...readFileSync(file, 'utf8').matchAll(/^totals: (\d+)/gm)].slice(1, -1);
  if (totals.length !== sweeps.length)
    throw new Error(
      `Callgrind gave ${totals.length} counts for ${sweeps.length} sweeps of ${path}`,
    );
  const counts: Counts[string] = {};
  sweeps.forEach(({ name, calls }, index) => {
    counts[name] = Math.min(counts[name] ?? Infinity, Number(totals[index]![1]) / calls);
  });
  return counts;
}

/** Counts each path in a process of its own, on all cores. */
export async function countPaths(paths: readonly string[]): Promise<Counts> {
  if (!valgrindPath) throw new Error('The gate needs valgrind: install it, or set VALGRIND_PATH.');
  rmSync(FOLDER, { recursive: true, force: true });
  // To compile TypeScript under valgrind would take minutes. The package itself stays as built.
  buildSync({
    entryPoints: ['bench/gate/worker.ts'],
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  const counts: Counts = Object.fromEntries(paths.map((path) => [path, {}]));
  const waiting = [...paths];
  async function takeTurns(valgrind: string): Promise<void> {
    for (let path; (path = waiting.shift());) counts[path] = await countPath(valgrind, path);
  }
  await Promise.all(Array<string>(availableParallelism()).fill(valgrindPath).map(takeTurns));
  return counts;
}
