import { pathToFileURL } from 'node:url';
import { moduleOf } from '../contenders.js';
import { buildOf, type Build, type Contender } from '../kit.js';
import { runOtherShapes, timeShapes } from '../time-shapes.js';
import type { Timings } from '../time.js';

export { runOtherShapes, type Build };

export const buildFor = async (library: string): Promise<Build> =>
  buildOf((await import(pathToFileURL(moduleOf(library)).href)) as Contender);

export const run = async (library: string, cases?: readonly string[]): Promise<Timings> =>
  timeShapes(await buildFor(library), cases);
