import type { AnyConverter } from '../../../core/internal/converter-node.js';
import { kindOf } from '../../../core/internal/kind-of.js';
import { pathOf, type Place } from '../../../inspect/explain/internal/fault.js';
import { pathText } from '../../../inspect/explain/internal/wording.js';
import { converterOf, type Job, type Run, type Step } from '../steps/step.js';

/**
 * How single values are written. `encode` asks for `json`, but a piece of `splitBy` has to be text,
 * and a later step of a pipe has to write what the step before it gives.
 */
export const FORMS = ['json', 'text', 'number', 'day', 'unchanged'] as const;

export type Form = (typeof FORMS)[number];

/** An encoder that a union cannot look into, and so can only try. */
export const encoderWith = (run: Run): AnyConverter =>
  converterOf(run, { kind: 'opaqueConverter' });

export const noWayBack = (what: string): AnyConverter =>
  encoderWith((_, at) => {
    const where = pathText(pathOf(at));
    throw TypeError(`encode has no way back through ${what}${where && ` at ${where}`}`);
  });

/** What a converter makes of an input, or nothing if it refuses. The job gains no fault. */
export function readBack(
  { run }: Step,
  input: unknown,
  at: Place,
  job: Job,
): { readonly value: unknown } | undefined {
  const start = job.faults.length;
  try {
    const value = run(input, at, job);
    return job.faults.length > start ? undefined : { value };
  } catch {
    // A user's function may throw on an input that was only a guess.
    return undefined;
  } finally {
    job.faults.length = start;
  }
}

/** The kind of a primitive, or the name of an object's class. */
function classOf(value: unknown): string {
  if (kindOf(value) !== 'object') return kindOf(value);
  return (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? 'Object';
}

/** Whether a converter makes the value's kind of an input. `back` may round, so it need not be equal. */
export function comesBack(
  value: unknown,
  step: Step,
  input: unknown,
  at: Place,
  job: Job,
): boolean {
  const again = readBack(step, input, at, job);
  return !!again && classOf(again.value) === classOf(value);
}

/** Runs an encoder as a union does, on a value that may not be meant for it. */
export function tryEncoder(run: Run, value: unknown, at: Place, job: Job): unknown {
  const { inUnion } = job;
  job.inUnion = true;
  try {
    return run(value, at, job);
  } finally {
    job.inUnion = inUnion;
  }
}
