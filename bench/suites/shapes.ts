import { load } from '../contenders/modules.js';
import { timeChecks } from '../timing/checks.js';
import type { Timings } from '../timing/time.js';

export const run = async (library: string, cases?: readonly string[]): Promise<Timings> =>
  timeChecks(await load(library, 'check'), cases);
