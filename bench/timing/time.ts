import { Bench } from 'tinybench';

/** Nanoseconds for each case of a suite. */
export type Timings = Record<string, number>;

export type Loop = (pool: readonly unknown[], run: (value: never) => unknown) => number;

export interface Case {
  readonly name: string;
  readonly pool: readonly unknown[];
  readonly run: (value: never) => unknown;
  /** How many values of the pool must pass. */
  readonly expected: number;
  readonly loop?: Loop;
}

const PASSES = 6;
const MILLISECONDS_A_PASS = 20;

/** A browser's clock is coarse, so there a sample has to last this many milliseconds. */
const SHORTEST_SAMPLE = 'document' in globalThis ? 0.4 : 0;

/** Counts the truthy answers, so that none can be optimised away and all are verified. */
export const countPasses: Loop = (pool, run) => {
  let passes = 0;
  for (let index = 0; index < pool.length; index++) if (run(pool[index] as never)) passes++;
  return passes;
};

/** Keeps every result, or an engine that inlines the call could skip building it. */
export const keepResults: Loop = (pool, run) => {
  const results = new Array<unknown>(pool.length);
  let passes = 0;
  for (let index = 0; index < pool.length; index++)
    if ((results[index] = run(pool[index] as never))) passes++;
  return passes;
};

let loops = 0;

/** A copy of a loop for one function alone, which the engine can inline as at a real call site. */
export const ownLoop = (loop = countPasses): Loop =>
  new Function(`return ${String(loop)} // ${loops++}`)() as Loop;

function fastestCall(one: Case, sweeps = 1): number {
  const { name, pool, run, expected, loop = countPasses } = one;
  const bench = new Bench({
    time: MILLISECONDS_A_PASS,
    iterations: 2,
    warmup: false,
    throws: true,
  });
  const sample = (): void => {
    for (let sweep = 0; sweep < sweeps; sweep++)
      if (loop(pool, run) !== expected) throw new Error(`Wrong answer in "${name}"`);
  };
  const [task] = bench.add(name, sample, { async: false }).runSync();
  if (task?.result.state !== 'completed') throw new Error(`"${name}" did not complete`);
  if (task.result.latency.min < SHORTEST_SAMPLE) return fastestCall(one, sweeps * 8);
  return (task.result.latency.min * 1e6) / pool.length / sweeps;
}

/**
 * The time of one call, from the fastest sweep of the pool. A shared machine only ever adds time,
 * and for seconds on end, so the cases take turns over several passes.
 */
export function timeAll(cases: readonly Case[], passes = PASSES): Timings {
  const timings: Timings = {};
  for (let pass = 0; pass < passes; pass++) {
    for (const one of cases)
      timings[one.name] = Math.min(timings[one.name] ?? Infinity, fastestCall(one));
  }
  return timings;
}
