import {
  isConverter,
  type ConverterNode,
  type NotedNode,
} from '../../core/internal/converter-node.js';
import { kindOf } from '../../core/internal/kind-of.js';
import { needGuard } from '../../core/internal/misuse.js';
import {
  bareNodeOf,
  nodeOf,
  type Check,
  type LeafNode,
  type UnaryNode,
} from '../../core/internal/node.js';
import type { IssueCode } from '../../core/issue.js';
import { faultsOf } from '../../inspect/internal/explain/diagnose.js';
import { below, type Fault, type Place } from '../../inspect/internal/explain/fault.js';

/** One conversion of a whole value. */
export interface Job {
  readonly faults: Fault[];
  readonly maxIssues: number;
  /** How much recursion is left. */
  levels?: number;
  /** What each recursive step made of each object, or `null` while it is at work on it. */
  seen?: Map<Step, Map<unknown, readonly [output: unknown, faults: Fault[]] | null>>;
}

/** Gives the new value. It fails by adding faults, and what it gives then means nothing. */
export type Run = (value: unknown, at: Place, job: Job) => unknown;

/** The inside of a converter. */
export interface Step {
  readonly run: Run;
  /** Whether a missing key or item is simply left out. */
  readonly optional?: boolean | undefined;
  /** Whether the one value of a form's key is to be a list of one. */
  readonly isList?: (() => unknown) | undefined;
}

/** The caller's annotation says what the step gives. */
export const converterOf = <C>(
  run: Run,
  node?: ConverterNode,
  isList?: Step['isList'],
  optional?: boolean,
): C => ({ '~convert': { run, isList, optional }, '~node': node }) as C;

export function refuse(
  value: unknown,
  at: Place,
  job: Job,
  expected: string,
  code: IssueCode = 'not_convertible',
): void {
  job.faults.push({ at, code, expected, received: kindOf(value) });
}

function isListGuard(guard: Check): boolean {
  const node = bareNodeOf(guard);
  return /optional|ullable|refine/.test(node.kind)
    ? isListGuard((node as UnaryNode).guard)
    : /^(non-empty )?array|tuple/.test((node as LeafNode).name ?? node.kind);
}

function notedStep({ inner, label, message, path = [], optional }: NotedNode, where: string): Step {
  const step = stepOf(inner, where);
  return {
    isList: step.isList,
    optional: optional ?? step.optional,
    run(value, at, job) {
      const { faults } = job;
      const start = faults.length;
      const output = step.run(value, at, job);
      for (const fault of faults.splice(start)) {
        const isOwn = fault.at.depth === at.depth;
        faults.push({
          ...fault,
          at: isOwn ? path.reduce(below, at) : fault.at,
          expected: (isOwn && label) || fault.expected,
          message: fault.message ?? message,
        });
      }
      return output;
    },
  };
}

export function stepOf(source: unknown, where: string): Step {
  if (isConverter(source)) {
    const node = source['~node'];
    return node?.kind === 'noted' ? notedStep(node, where) : (source['~convert'] as Step);
  }
  return {
    optional: nodeOf(needGuard(source, where)).optional,
    isList: () => isListGuard(source as Check),
    run(value, at, { faults, maxIssues }) {
      if (!(source as Check)(value))
        for (const fault of faultsOf(value, source as Check, at, maxIssues)) faults.push(fault);
      return value;
    },
  };
}

/** Whether to stop. Only a step's own faults count, or an earlier one could cut short a good value. */
export const isFull = ({ faults, maxIssues }: Job, start: number): boolean =>
  faults.length - start >= maxIssues;

/** Runs a step on a key or an item that is not there, for which it may have a value. */
export function runMissing({ run }: Step, at: Place, job: Job): unknown {
  const { faults } = job;
  const start = faults.length;
  const output = run(undefined, at, job);
  for (const fault of faults.splice(start))
    faults.push({ ...fault, code: 'missing_key', received: 'nothing' });
  return output;
}
