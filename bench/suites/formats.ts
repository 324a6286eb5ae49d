import { timeLeaves } from '../timing/leaves.js';
import type { Timings } from '../timing/time.js';
import { FORMATS } from '../workloads/leaves.js';

export const run = (library: string, cases?: readonly string[]): Promise<Timings> =>
  timeLeaves(FORMATS, library, cases);
