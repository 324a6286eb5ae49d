import { deepStrictEqual } from 'node:assert';
import { LEAVES } from '../contenders/leaves.js';
import type { Leaf } from '../workloads/leaves.js';
import { poolOf } from '../workloads/pool.js';
import { Random } from '../workloads/random.js';
import { ownLoop, timeAll, type Case, type Loop, type Timings } from './time.js';

/** A converter may rightly give 0. */
const countAnswers: Loop = (pool, run) => {
  let passes = 0;
  for (let index = 0; index < pool.length; index++) {
    const answer = run(pool[index] as never);
    if (answer !== undefined && answer !== false) passes++;
  }
  return passes;
};

/** Text is laid out flat by `JSON.parse`, which a file would not survive. */
function valuesOf(make: Leaf['good']): unknown[] {
  const random = new Random(1);
  const isText = random.list(32, () => make(random)).every((one) => typeof one === 'string');
  return isText ? poolOf(make) : random.list(256, () => make(random));
}

/** A leaf on good values and on bad ones, with every answer verified. */
export function leafCases(
  name: string,
  { good, bad, result }: Leaf,
  run: (value: unknown) => unknown,
): Case[] {
  const pool = valuesOf(good);
  if (result)
    deepStrictEqual(
      pool.map((one) => run(one)),
      (pool as string[]).map(result),
    );
  return [
    { name, pool, run, expected: pool.length, loop: ownLoop(countAnswers) },
    {
      name: `${name}, refusing`,
      pool: valuesOf(bad),
      run,
      expected: 0,
      loop: ownLoop(countAnswers),
    },
  ];
}

export async function timeLeaves(
  leaves: Record<string, Leaf>,
  library: string,
  names: readonly string[] = Object.keys(leaves),
): Promise<Timings> {
  const own = await LEAVES[library]!();
  return timeAll(
    names.flatMap((name) => leafCases(name, leaves[name]!, own[name]!)),
    4,
  );
}
