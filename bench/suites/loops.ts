import * as narrowly from 'narrowly';
import { ownLoop, timeAll, type Timings } from '../timing/time.js';
import { poolOf } from '../workloads/all.js';

const BY_HAND = {
  areStrings(value: unknown): boolean {
    if (!Array.isArray(value)) return false;
    for (let index = 0; index < value.length; index++)
      if (typeof value[index] !== 'string') return false;
    return true;
  },
  areNumbers(value: unknown): boolean {
    if (!Array.isArray(value)) return false;
    for (let index = 0; index < value.length; index++)
      if (typeof value[index] !== 'number') return false;
    return true;
  },
};

export function run(library: string): Timings {
  const checks = library === 'narrowly' ? narrowly : BY_HAND;
  const pools = {
    areStrings: poolOf((r) => r.list(100, () => r.text())),
    areNumbers: poolOf((r) => r.list(100, () => r.next())),
  };
  return timeAll(
    (['areStrings', 'areNumbers'] as const).map((name) => ({
      name,
      pool: pools[name],
      run: checks[name],
      expected: pools[name].length,
      loop: ownLoop(),
    })),
  );
}
