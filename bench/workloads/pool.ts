import { Random } from './random.js';
import type { Workload } from './workload.js';

const POOL_SIZE = 256;

/** Distinct values, as `JSON.parse` lays them out. */
export function poolOf(make: Workload['make'], size = POOL_SIZE): unknown[] {
  const random = new Random(1);
  return random.list(size, (index) => JSON.parse(JSON.stringify(make(random, index))) as unknown);
}
