// What a union does with an object whose tag is missing, or names no member.
import { hasField, type Fields } from '../../../core/internal/keys.js';
import { eitherFault } from '../../../inspect/explain/internal/best-branch.js';
import { amend, below, refuse, ROOT } from '../../../inspect/explain/internal/fault.js';
import { entriesIn } from '../containers/form.js';
import { holderName } from '../containers/holder-name.js';
import type { Job, Run, Step } from '../steps/step.js';

type Key = string | symbol;

/** Whether an object is sure to lack a key, whether it is read by key or as a form. */
export function lacksKey(value: object, key: Key): boolean {
  if (hasField(value, key) || holderName(value)) return false;
  const entries = entriesIn(value);
  return entries !== false && ![...(entries ?? [])].some(([name]) => name === key);
}

/** Asks a member about its tag, which is one of `choices`, before `run` may read anything else. */
export function tagRun(tag: Key, step: Step, choices: readonly unknown[], run: Run): Run {
  return (value, at, job) => {
    const start = job.faults.length;
    step.run((value as Fields)[tag], below(at, tag), job);
    // A tag such as `isTrue` names a type, and has to be listed like a literal.
    amend(job.faults, start, (fault) =>
      fault.code === 'wrong_type' ? { ...fault, code: 'wrong_value', choices } : fault,
    );
    return job.faults.length > start ? undefined : run(value, at, job);
  };
}

/**
 * One run in place of the `tagRun` of each member. Plain literals say the same of every wrong tag, so
 * they are asked only once, here. With a note on any of them there is no such run.
 */
export function wrongTagRun(tag: Key, tagRuns: readonly Run[]): Run | undefined {
  const trial: Job = { faults: [], maxIssues: 1 };
  for (const run of tagRuns) run({ [tag]: Symbol() }, ROOT, trial);
  const isPlain = trial.faults.every(
    ({ at, members, message, word }) =>
      at.depth === 1 && !members && message === undefined && !word,
  );
  if (!isPlain) return undefined;
  const { expected, choices } = eitherFault(trial.faults);
  return (value, at, job) =>
    refuse(expected, (value as Fields)[tag], below(at, tag), job, 'wrong_tag', choices);
}
