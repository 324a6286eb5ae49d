import type { Part } from '../../../core/internal/converter-node.js';
import { bestBranch, eitherFault } from '../../../inspect/explain/internal/best-branch.js';
import { ROOT, type Fault, type Place } from '../../../inspect/explain/internal/fault.js';
import { DEFAULT_MAX_ISSUES } from '../../../inspect/explain/internal/limits.js';
import type { Pending } from '../steps/async/pending.js';
import { stepOf, type Job, type Run } from '../steps/step.js';
import { withRightTags, type Choice, type Chooser } from './tags.js';

/** Unless a tag has chosen the members, a wrong literal right below the value is taken for one. */
function faultsToReport(branches: readonly Fault[][], at: Place, choice: Choice): Fault[] {
  if (choice.isKnown && branches.length === 1) return bestBranch(branches, at);
  const tagIn = (faults: Fault[]): Fault | undefined =>
    choice.isKnown
      ? undefined
      : faults.find((fault) => fault.code === 'wrong_value' && fault.at.up === at);
  // A member that refuses the value as a whole, such as `isNull`, says less than a wrong tag does.
  const gotInside = (faults: Fault[]): boolean => faults.some((fault) => fault.at.depth > at.depth);
  const tags = branches.filter(gotInside).map(tagIn);
  const [tag] = tags;
  const isChoice = tags.length > 1 || branches.length === 1;
  if (tag && isChoice && tags.every((other) => other?.at.key === tag.at.key))
    return [{ ...eitherFault(tags as Fault[]), code: 'wrong_tag' }];
  const named = withRightTags(branches, choice.parts, at);
  const matching = named.filter((faults) => gotInside(faults) && !tagIn(faults));
  return bestBranch(matching.length ? matching : named, at);
}

/** A loop here would enlarge the frame that a recursive union keeps on the stack at each level. */
function report(
  branches: readonly Fault[][],
  checks: readonly (Pending | undefined)[] | undefined,
  at: Place,
  job: Job,
  choice: Choice,
): void {
  const faults = faultsToReport(branches, at, choice);
  for (const fault of faults) job.faults.push(fault);
  // The member whose faults are reported has its async checks run too.
  job.pending?.add(checks?.[branches.indexOf(faults)]);
}

/** The work of `toUnion`. */
export function unionRun(choose: Chooser): Run {
  return (value, at, job) => {
    const { faults, inUnion } = job;
    const start = faults.length;
    const choice = choose(value);
    const firstCheck = job.pending?.size;
    const branches: Fault[][] = [];
    let checks: (Pending | undefined)[] | undefined;
    for (let index = 0; index < choice.runs.length; index++) {
      job.inUnion = true;
      try {
        const output = choice.runs[index]!(value, at, job);
        if (faults.length === start) return output;
      } catch (error) {
        // An error counts only from a member that would otherwise have taken the value.
        if (faults.length === start) throw error;
      } finally {
        job.inUnion = inUnion;
      }
      branches.push(faults.splice(start));
      if (job.pending) (checks ??= [])[index] = job.pending.take(firstCheck);
    }
    return report(branches, checks, at, job, choice);
  };
}

/** Tries a member ahead of its union. It has no faults if it takes the value. No async check runs. */
export function trialOf(part: Part, value: unknown): Fault[] {
  const trial: Job = { faults: [], maxIssues: DEFAULT_MAX_ISSUES, inUnion: true, mayWait: true };
  try {
    stepOf(part, 'toUnion').run(value, ROOT, trial);
  } catch {
    // If this member is the one, the union itself meets the same error.
  }
  return trial.faults;
}

/** A form's lone value is a list of one if a member wants that, and none takes it as it is. */
export function isListFor(parts: readonly Part[], lone: unknown): boolean {
  const others = parts.filter((part) => !stepOf(part, 'toUnion').isList?.(lone));
  if (!others.length) return true;
  if (others.length === parts.length || lone === undefined) return false;
  return others.every((part) => trialOf(part, lone).length);
}
