import { generatedChecks } from '../generated.js';
import type { Timings } from '../time.js';
import { IN_ORDER_NAMES } from '../workloads.js';
import { buildFor, timeShapes } from './shapes.js';

export const run = async (form: string): Promise<Timings> =>
  timeShapes(await (form === 'compile' ? buildFor(form) : generatedChecks()), IN_ORDER_NAMES);
