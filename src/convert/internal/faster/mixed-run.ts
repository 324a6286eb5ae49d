import { hasField, type Fields } from '../../../core/internal/keys.js';
import { attempt, MISS, type Copier } from '../../../inspect/internal/copy/plan.js';
import { below } from '../../../inspect/explain/internal/fault.js';
import { defer, isFull, runMissing, type Run, type Step, type Thrown } from '../steps/step.js';

/**
 * Runs an object in which some keys have no plan. The copier converts the others and holds the places
 * of these. Only once it has passed do their steps run, so `afterMiss` never runs a step a second time.
 */
export function mixedRun(
  makeCopier: () => Copier,
  unplanned: readonly { readonly key: string | symbol; readonly step: Step }[],
  afterMiss: Run,
): Run {
  let copier: Copier | undefined;
  return (value, at, job) => {
    const output = attempt((copier ??= makeCopier()), value) as Fields | typeof MISS;
    if (output === MISS) return afterMiss(value, at, job);
    const start = job.faults.length;
    let thrown: Thrown | undefined;
    for (let index = 0; index < unplanned.length && !isFull(job, start); index++) {
      const { key, step } = unplanned[index]!;
      const item = output[key];
      try {
        if (item !== undefined || hasField(value as Fields, key))
          output[key] = step.run(item, below(at, key), job);
        else if (!step.optional) output[key] = runMissing(step, below(at, key), job);
      } catch (error) {
        thrown ??= defer(error, job);
      }
    }
    if (thrown) throw thrown.error;
    return output;
  };
}
