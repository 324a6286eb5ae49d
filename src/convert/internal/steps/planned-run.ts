import { attempt, MISS, type Copier } from '../../../inspect/internal/copy/plan.js';
import type { Run } from './step.js';

/** Runs a plan, and the general route where that gives up. Many are never run, so it is built late. */
export function plannedRun(makeCopier: () => Copier, general: Run): Run {
  let copier: Copier | undefined;
  return (value, at, job) => {
    const output = attempt((copier ??= makeCopier()), value);
    return output === MISS ? general(value, at, job) : output;
  };
}
