import { prepare } from '../contenders/modules.js';
import type { EngineName } from '../engines/names.js';
import { runOn } from '../engines/run.js';
import type { Timings } from './time.js';
import { IN_ORDER_NAMES } from '../workloads/all.js';

/** The timings of each library in one suite. */
export type Results = Record<string, Timings>;

/** Libraries that run one suite on one engine, in turns. */
export interface Race {
  readonly suite: string;
  readonly engine: EngineName;
  readonly libraries: readonly string[];
  readonly cases?: readonly string[];
}

/** Only the workloads with keys in order are written by hand. */
const casesOf = ({ suite, cases }: Race, library: string): Race['cases'] =>
  suite === 'shapes' && library === 'by hand'
    ? IN_ORDER_NAMES.filter((name) => cases?.includes(name) ?? true)
    : cases;

/** Gives the timings of one more round, and keeps in `results` the best that each case has had. */
export async function runRound(race: Race, results: Results): Promise<Results> {
  const round: Results = {};
  const { suite, engine } = race;
  for (const library of race.libraries) {
    if (suite === 'shapes') prepare(library);
    const timings = await runOn(engine, { suite, library, cases: casesOf(race, library) });
    round[library] = timings;
    const best = (results[library] ??= {});
    for (const [name, time] of Object.entries(timings))
      best[name] = Math.min(best[name] ?? Infinity, time);
  }
  return round;
}
