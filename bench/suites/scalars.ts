import { timeLeaves } from '../timing/leaves.js';
import type { Timings } from '../timing/time.js';
import { SCALARS } from '../workloads/leaves.js';

export const run = (library: string, cases?: readonly string[]): Promise<Timings> =>
  timeLeaves(SCALARS, library, cases);
