import { finderOf } from '../../../composers/internal/finder-node.js';
import { needTest } from '../../../composers/internal/need-test.js';
import { isOnPlainFunction } from '../../../composers/internal/noted.js';
import { refine } from '../../../composers/refine.js';
import { isAsyncCheck } from '../../../inspect/internal/async-check.js';
import { isConverter, type Part } from '../../../core/internal/converter-node.js';
import { need } from '../../../core/internal/misuse.js';
import {
  bareNodeOf,
  nodeOf,
  type Check,
  type Described,
  type Node,
} from '../../../core/internal/node.js';
import type { Place } from '../../../inspect/explain/internal/fault.js';
import { isUnknown } from '../../../predicates/primitive/is-unknown.js';
import type { AsyncCheckNode } from './async/pending.js';
import { isFull, stepOf, type Job, type Run } from './step.js';

/** A later step of a pipe. Consecutive rules are one. */
interface Stage {
  readonly kind: 'converter' | 'guard' | 'rules' | 'async';
  /** `firstCheck` is where the pipe's own async checks start among the job's. */
  readonly run: (value: unknown, at: Place, job: Job, firstCheck?: number) => unknown;
  /** For a rule of `acrossKeys`, which is a stage of its own. */
  readonly ignores?: Node['ignores'];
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
    ignores: nodeOf(step).ignores,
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
      const { ignores } = nodeOf(part);
      const next = parts[index + 1];
      if (!ignores && isRule(next) && !nodeOf(next).ignores) return;
      const { run } = stepOf(refine(isUnknown, ...rules.splice(0)), where);
      stages.push({ kind: 'rules', run, ignores });
    } else {
      const kind = isConverter(part) ? 'converter' : 'guard';
      stages.push({ kind, run: stepOf(part, where).run });
    }
  });
  return stages;
}

/**
 * Goes on after a failure. A rule of `acrossKeys` runs if its own keys are good. Under `allRules` so
 * does a guard, which makes sure of what its rules read, and any rule where only rules have failed.
 */
function runAfterFailure(
  stages: readonly Stage[],
  value: unknown,
  at: Place,
  job: Job,
  start: number,
  firstCheck: number | undefined,
): unknown {
  const { faults, allRules } = job;
  for (const { kind, run, ignores } of stages) {
    if (kind === 'converter' || value === undefined) return undefined;
    if (!ignores && !allRules) continue;
    const found = faults.slice(start);
    const isWhole = allRules && kind !== 'async' && found.every(({ judged }) => judged === at);
    // At the cap, the keys after the last fault were not converted.
    const hasItsKeys = ignores && !isFull(job, start) && found.every((one) => ignores(one, at));
    if (!isWhole && !hasItsKeys && kind !== 'guard') continue;
    const before = faults.length;
    try {
      run(value, at, job, firstCheck);
    } catch {
      // A check may rely on an earlier step, and would not have run but for going on.
    }
    for (const fault of faults.splice(before))
      if (isWhole || fault.code === 'failed_rule') faults.push(fault);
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
    return index < stages.length
      ? runAfterFailure(stages.slice(index), output, at, job, start, firstCheck)
      : output;
  };
}
