import { runInNewContext, runInThisContext } from 'node:vm';
import * as narrowly from 'narrowly';
import { SAMPLES_SCRIPT } from '../../test/support/samples.js';
import type { Check } from '../contenders/kit.js';
import { ownLoop, timeAll, type Timings } from '../timing/time.js';

const valuesOf = (samples: unknown): unknown[] =>
  (samples as [string, string, unknown][]).map((row) => row[2]);
const local = valuesOf(runInThisContext(SAMPLES_SCRIPT));
const all = [...local, ...valuesOf(runInNewContext(SAMPLES_SCRIPT))];
const pool = Array.from({ length: 8 }, () => local).flat();

const PEERS = ['es-toolkit', 'is-what', '@sindresorhus/is'];
type Library = Record<string, Check | undefined>;

function agrees(ours: Check, theirs: Check | undefined): boolean {
  try {
    return all.every((value) => theirs?.(value) === ours(value));
  } catch {
    return false;
  }
}

/** Times the predicates that some peer answers as we do on the whole sample table. */
export async function run(library: string): Promise<Timings> {
  const load = async (name: string): Promise<Library> => (await import(name)) as Library;
  const peers = await Promise.all((library === 'narrowly' ? PEERS : [library]).map(load));
  const own = await load(library);
  const spelling = (from: Library, name: string): Check | undefined =>
    from[Object.keys(from).find((key) => key.toLowerCase() === name.toLowerCase()) ?? ''];
  return timeAll(
    Object.entries(narrowly as unknown as Record<string, Check>)
      .filter(([name, guard]) => name.startsWith('is') && '~node' in guard)
      .filter(([name, guard]) => peers.some((peer) => agrees(guard, spelling(peer, name))))
      .map(([name, guard]) => ({
        name,
        pool,
        run: spelling(own, name)!,
        expected: pool.filter(guard).length,
        loop: ownLoop(),
      })),
  );
}
