import { attempt, MISS, type Copier } from '../../../inspect/internal/copy/plan.js';
import type { Run } from './step.js';

/** Runs a plan, and `afterMiss` where that gives up. Many plans never run, so the copier is made late. */
export function plannedRun(makeCopier: () => Copier, afterMiss: Run): Run {
  let copier: Copier | undefined;
  const run: Run = (value, at, job) => {
    const output = attempt((copier ??= makeCopier()), value);
    return output === MISS ? afterMiss(value, at, job) : output;
  };
  run.afterMiss = afterMiss;
  return run;
}
