import { finderOf } from '../../../composers/internal/finder-node.js';
import { needTest } from '../../../composers/internal/need-test.js';
import { isOnPlainFunction } from '../../../composers/internal/noted.js';
import { refine } from '../../../composers/refine.js';
import { isAsyncCheck } from '../../../inspect/internal/async-check.js';
import { isConverter, type Part } from '../../../core/internal/converter-node.js';
import { need } from '../../../core/internal/misuse.js';
import { bareNodeOf, type Check, type Described } from '../../../core/internal/node.js';
import type { Place } from '../../../inspect/explain/internal/fault.js';
import { isUnknown } from '../../../predicates/primitive/is-unknown.js';
import type { AsyncCheckNode } from './async/pending.js';
import { stepOf, type Job, type Run } from './step.js';

/** A later step of a pipe. Consecutive rules are one. */
interface Stage {
  readonly kind: 'converter' | 'guard' | 'rules' | 'async';
  /** `firstCheck` is where the pipe's own async checks start among the job's. */
  readonly run: (value: unknown, at: Place, job: Job, firstCheck?: number) => unknown;
}

/** A built-in rule, one of `withIssues` or a plain function, under any notes. */
export function isRule(part: Part | undefined): part is Described {
  if (typeof part !== 'function') return false;
  const node = (part as Described)['~node'];
  if (node?.kind !== 'note') return !node || node.kind === 'rule' || !!finderOf(part);
  return isOnPlainFunction(node) || isRule(node.guard);
}

/** A function that maps would otherwise pass for a check, and its result would be lost. */
function demandingBoolean(rule: Described, where: string): Check {
  if (rule['~node']) return rule;
  needTest(rule, where, 'a check');
  const test = (value: unknown): boolean => {
    const answer: unknown = rule(value);
    need(
      typeof answer === 'boolean',
      where,
      'a check that gives a boolean; to map a value, use transform',
    );
    return answer;
  };
  return Object.defineProperty(test, 'name', { value: rule.name });
}

function asyncStage(step: Check): Stage {
  const { schedule } = bareNodeOf(step) as AsyncCheckNode;
  return {
    kind: 'async',
    run(value, at, job, firstCheck) {
      schedule(step, value, at, job, firstCheck);
      return value;
    },
  };
}

function stagesOf(parts: readonly Part[]): Stage[] {
  const stages: Stage[] = [];
  const rules: Check[] = [];
  parts.forEach((part, index) => {
    const where = `pipe step ${index + 1}`;
    if (isAsyncCheck(part)) stages.push(asyncStage(part as Check));
    else if (isRule(part)) {
      rules.push(demandingBoolean(part, where));
      if (isRule(parts[index + 1])) return;
      stages.push({ kind: 'rules', run: stepOf(refine(isUnknown, ...rules.splice(0)), where).run });
    } else {
      const kind = isConverter(part) ? 'converter' : 'guard';
      stages.push({ kind, run: stepOf(part, where).run });
    }
  });
  return stages;
}

/**
 * Goes on after a failure, for `allRules`. Where only rules have failed, the value is whole and any
 * check can judge it. Otherwise only a guard can, since it makes sure of what its rules read.
 */
function runAfterFailure(
  stages: readonly Stage[],
  value: unknown,
  at: Place,
  job: Job,
  start: number,
): unknown {
  for (const { kind, run } of stages) {
    if (kind === 'converter' || value === undefined) return undefined;
    const isWhole = job.faults.slice(start).every(({ judged }) => judged === at);
    if (kind === 'async' || (!isWhole && kind === 'rules')) continue;
    const trial: Job = { ...job, faults: [] };
    try {
      run(value, at, trial);
    } catch {
      // A check may rely on an earlier step, and would not have run without `allRules`.
    }
    for (const fault of trial.faults)
      if (isWhole || fault.code === 'failed_rule') job.faults.push(fault);
  }
  return value;
}

/** The work of `pipe`. */
export function pipeRun(first: Run, later: readonly Part[]): Run {
  const stages = stagesOf(later);
  return (value, at, job) => {
    const start = job.faults.length;
    const firstCheck = job.pending?.size;
    let output = first(value, at, job);
    let index = 0;
    while (index < stages.length && job.faults.length === start)
      output = stages[index++]!.run(output, at, job, firstCheck);
    return job.allRules && job.faults.length > start
      ? runAfterFailure(stages.slice(index), output, at, job, start)
      : output;
  };
}
