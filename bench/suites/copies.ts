import { load } from '../contenders/modules.js';
import { timeCopies } from '../timing/copies.js';
import type { Timings } from '../timing/time.js';

export const run = async (library: string, cases?: readonly string[]): Promise<Timings> =>
  timeCopies(await load(library, 'copy'), cases);
