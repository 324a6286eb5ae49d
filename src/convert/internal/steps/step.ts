import {
  isConverter,
  type ConverterNode,
  type NotedNode,
  type Part,
} from '../../../core/internal/converter-node.js';
import { isMasked, maskOf } from '../../../core/internal/mask.js';
import { needGuard } from '../../../core/internal/misuse.js';
import { nodeOf, type Check } from '../../../core/internal/node.js';
import type { Host } from '../../../core/internal/registered.js';
import type { IssueCode } from '../../../core/issue.js';
import {
  amend,
  refuse as addFault,
  type Fault,
  type Place,
} from '../../../inspect/explain/internal/fault.js';
import { withNotes } from '../../../inspect/explain/internal/notes.js';
import type { Pending, PendingChecks } from './async/pending.js';
import { guardRun } from './guard-run.js';
import { takesList } from './takes-list.js';

/** An error on its way out. Anything can be thrown, `undefined` too. */
export interface Thrown {
  readonly error: unknown;
}

/** What a step made of one object. */
export type Outcome = readonly [
  output: unknown,
  faults: Fault[],
  thrown?: Thrown | undefined,
  checks?: Pending | undefined,
];

/** One conversion of a whole value. Its steps may come from other copies of the package. */
export interface Job {
  readonly faults: Fault[];
  readonly maxIssues: number;
  readonly allRules?: boolean | undefined;
  /** Whether a member of a union is being tried. */
  inUnion?: boolean | undefined;
  /** How much recursion is left. */
  levels?: number;
  /** The outcome of each recursive step on each object, or `null` while it is at work on it. */
  seen?: Map<Step, Map<unknown, Outcome | null>>;
  /** How many more plans, one inside another, may give up and have their parts try theirs. */
  retriesLeft?: number;
  /** Whether it may meet an async check, which is otherwise an error. */
  mayWait?: boolean;
  /** The async checks that it has met. */
  pending?: PendingChecks;
}

/** Gives the new value. It fails by adding faults, and then gives as much as it made, if anything. */
export interface Run {
  (value: unknown, at: Place, job: Job): unknown;
  /** On a run that starts with a plan: the rest of its work, for when that has given up. */
  afterMiss?: Run;
}

/** The inside of a converter. */
export interface Step {
  readonly run: Run;
  /** On a faster converter: its plan, which needs no job. It calls no function of a user's. */
  copier?: ((value: unknown) => unknown) | undefined;
  /** On a faster union: its faster members, which a union around it takes for its own. */
  members?: readonly Part[];
  /** Whether a missing key or item is simply left out. */
  readonly optional?: boolean | undefined;
  /** The `Mask` bits of the values that it passes on as they are. */
  readonly mask?: number | undefined;
  /** Whether the lone value of a form's key is to be a list of one. With none: whether any might. */
  readonly isList?: ((lone?: unknown) => unknown) | undefined;
}

/** The caller's annotation says what the step gives. */
export const converterOf = <C>(
  run: Run,
  node: ConverterNode,
  isList?: Step['isList'],
  optional?: boolean,
  mask?: number,
): C =>
  ({
    '~convert': { run, isList, optional, mask },
    '~node': node,
    // To look for a global that is not there is too slow for each conversion.
    '~narrowly': (globalThis as Host)['~narrowly'],
  }) as C;

export function refuse(
  value: unknown,
  at: Place,
  job: Job,
  expected: string,
  code: IssueCode = 'not_convertible',
): void {
  addFault(expected, value, at, job, code);
}

function guardStep(guard: Check): Step {
  const { optional, recursion } = nodeOf(guard);
  const run = guardRun(guard);
  return {
    // The values of one job may lead to each other, so its recursive checks share their work.
    run: recursion ? (value, at, job) => recursion.read(() => run(value, at, job), job) : run,
    isList: (lone) => takesList(guard) && (lone === undefined || !guard(lone)),
    optional,
    mask: maskOf(guard),
  };
}

function notedStep(node: NotedNode, where: string): Step {
  const { run, isList, optional } = stepOf(node.inner, where);
  // What `required` says of an optional converter that it cannot take apart.
  const isDemanded = optional && node.optional === false;
  return {
    isList,
    optional: node.optional ?? optional,
    run(value, at, job) {
      const start = job.faults.length;
      const firstCheck = job.pending?.size;
      const output =
        isDemanded && value === undefined
          ? refuse(value, at, job, 'defined value', 'wrong_type')
          : run(value, at, job);
      const change = (fault: Fault): Fault => withNotes(fault, node, value, at);
      amend(job.faults, start, change);
      job.pending?.amend(firstCheck, change);
      return output;
    },
  };
}

/** The step of a converter or a guard, with its notes applied. */
export function stepOf(source: unknown, where: string): Step {
  if (!isConverter(source)) return guardStep(needGuard(source, where));
  const node = source['~node'];
  return node?.kind === 'noted' ? notedStep(node, where) : (source['~convert'] as Step);
}

export type StepOf = typeof stepOf;

/** Whether to stop. Only a step's own faults count, or an earlier one could cut short a good value. */
export const isFull = ({ faults, maxIssues }: Job, start: number): boolean =>
  faults.length - start >= maxIssues;

/**
 * Holds an error back until the other keys or items have run, if a union is waiting: that passes over
 * a member with a fault, whatever it threw, and the order of the member's parts must not matter.
 */
export function defer(error: unknown, { inUnion }: Job): Thrown {
  if (!inUnion) throw error;
  return { error };
}

/** Most keys and items are primitives that need neither a call nor a place. */
export const keeps = ({ mask = 0 }: Step, item: unknown): unknown => isMasked(mask, item);

/** Runs a step on a key or an item that is not there, for which it may have a value. */
export function runMissing({ run }: Step, at: Place, job: Job): unknown {
  const { faults } = job;
  const start = faults.length;
  const output = run(undefined, at, job);
  amend(faults, start, (fault) => ({ ...fault, code: 'missing_key', received: 'nothing' }));
  return output;
}
