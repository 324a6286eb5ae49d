import { isIdentifier } from '../../../core/internal/source-text.js';
import { reachedFrom, usersAmong } from '../../collections.js';
import { placeOf } from '../../problem.js';
import type { Step } from '../reader.js';
import type { Job, Place } from './jobs.js';

/** Only an endless type has a route this long. */
const MOST_STEPS = 30;

/** For each job that is one of the `ends` or rests on one: the next job on its shortest way there. */
export type WaysTo = (ends: readonly Job[]) => ReadonlyMap<Job, Job | undefined>;

const usedBy = ({ uses }: Job): Iterable<Job> => uses.keys();

/** The roots, and all that they rest on. */
export const jobsUnder = (roots: readonly Job[]): Job[] => [...reachedFrom(roots, usedBy)];

export function waysAmong(jobs: readonly Job[]): WaysTo {
  const usersOf = usersAmong(jobs, usedBy);
  return (ends) => {
    const next = new Map<Job, Job | undefined>(ends.map((end) => [end, undefined]));
    for (const job of next.keys())
      for (const user of usersOf(job)) if (!next.has(user)) next.set(user, job);
    return next;
  };
}

function stepText(step: Step): string {
  if (typeof step === 'object') return `[${step.any}]`;
  return typeof step === 'string' && isIdentifier(step) ? `.${step}` : `[${JSON.stringify(step)}]`;
}

export interface Failure {
  /** With its file and line. */
  readonly message: string;
  /** As in `.lines[number].price`. */
  readonly route: string;
  /** Of the member at fault, or the nearest one above it. */
  readonly site: NonNullable<Place['site']>;
  /** The name of the type at fault, if it has one. */
  readonly subject: string | undefined;
}

/** Follows a root to the fault that it rests on. */
export function failureOf(root: Job, next: ReturnType<WaysTo>): Failure {
  const places: Place[] = [];
  let job = root;
  for (let to = next.get(job); to; job = to, to = next.get(job)) places.push(job.uses.get(to)!);
  const fault = job.fault!;
  places.push(fault);
  const steps = places.flatMap((place) => place.steps);
  const route = steps.slice(0, MOST_STEPS).map(stepText).join('');
  // A root has a site of its own.
  const site = places.flatMap((place) => place.site ?? []).pop()!;
  return {
    message: `${placeOf(site)}: ${fault.reason}`,
    route: steps.length > MOST_STEPS ? `${route}...` : route,
    site,
    subject: fault.subject,
  };
}
