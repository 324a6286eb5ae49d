import { bestBranch, eitherFault } from '../../inspect/internal/explain/best-branch.js';
import { ROOT, type Fault, type Place } from '../../inspect/internal/explain/fault.js';
import type { Job, Run, Step } from './step.js';
import { withRightTags, type Choice } from './tags.js';

/** Unless a tag has chosen the members, a wrong literal right below the value is taken for one. */
function faultsToReport(branches: readonly Fault[][], at: Place, choice?: Choice): Fault[] {
  const tagIn = (faults: Fault[]): Fault | undefined =>
    choice?.isKnown
      ? undefined
      : faults.find((fault) => fault.code === 'wrong_value' && fault.at.up === at);
  const tags = branches.map(tagIn);
  const [tag] = tags;
  if (tag && tags.every((other) => other?.at.key === tag.at.key))
    return [{ ...eitherFault(tags as Fault[]), code: 'wrong_tag' }];
  const named = withRightTags(branches, choice?.parts ?? [], at);
  const matching = named.filter((faults) => !tagIn(faults));
  return bestBranch(matching.length ? matching : named, at);
}

/** The work of `toUnion`. */
export function unionRun(
  steps: readonly Step[],
  choose?: (value: unknown) => Choice | undefined,
): Run {
  const all = steps.map(({ run }) => run);
  return (value, at, job) => {
    const { faults, inUnion } = job;
    const start = faults.length;
    const choice = choose?.(value);
    const runs = choice?.runs ?? all;
    const branches: Fault[][] = [];
    for (let index = 0; index < runs.length; index++) {
      job.inUnion = true;
      try {
        const output = runs[index]!(value, at, job);
        if (faults.length === start) return output;
      } catch (error) {
        // An error counts only from a member that would otherwise have taken the value.
        if (faults.length === start) throw error;
      } finally {
        job.inUnion = inUnion;
      }
      branches.push(faults.splice(start));
    }
    for (const fault of faultsToReport(branches, at, choice)) faults.push(fault);
    return undefined;
  };
}

/** A form's lone value is a list of one if a member wants that, and none takes it as it is. */
export function isListFor(steps: readonly Step[], lone: unknown): boolean {
  const others = steps.filter(({ isList }) => !isList?.(lone));
  if (!others.length) return true;
  if (others.length === steps.length || lone === undefined) return false;
  const job: Job = { faults: [], maxIssues: 1 };
  unionRun(others)(lone, ROOT, job);
  return job.faults.length > 0;
}
