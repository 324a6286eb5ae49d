// A conversion never waits. It notes the async checks that it reaches, and they run when it is over.
// The first check brings the list along, so a bundle without one has none of this code.
import type { Check, OpaqueNode } from '../../../../core/internal/node.js';
import type { Fault, Place } from '../../../../inspect/explain/internal/fault.js';
import type { Job } from '../step.js';

/** An `AbortSignal`. As for `parseAsync`, an object with only its first two fields serves too. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener?(type: 'abort', listener: () => void): void;
  removeEventListener?(type: 'abort', listener: () => void): void;
}

/** A check that has not run yet, or a group of them. */
export interface Pending {
  /** What a group holds, or what has to pass before a check may run. */
  readonly inner: readonly Pending[];
  /** Runs the check, and gives its faults. A group has none. */
  readonly ask?: (signal: Signal) => Promise<readonly Fault[]>;
  /** Under `acrossKeys`: whether a fault of an inner check leaves this one free to run. */
  readonly ignores?: ((fault: Fault) => boolean) | undefined;
  /** What the step that made the group does to each fault from inside it. */
  readonly change?: (fault: Fault) => Fault;
}

/**
 * The checks that a job has noted. A step treats them as it does faults: it reads `size` before it
 * runs a part, and afterwards deals with those from there on. With no list before, that is all.
 */
export interface PendingChecks {
  readonly size: number;
  add(pending: Pending | undefined): void;
  /** Takes the checks out of the list, as one group. */
  take(start?: number): Pending | undefined;
  /** Has the faults of the checks changed, once there are any. */
  amend(start: number | undefined, change: (fault: Fault) => Fault): void;
  /** Runs the checks, and adds their faults to the job's. */
  settle(signal?: Signal): Promise<void>;
}

/** The node of `checkAsync`. Only `pipe` looks into it, so to other readers it is opaque. */
export interface AsyncCheckNode extends OpaqueNode {
  /**
   * Notes the check in a job, to run after those from `start` on. `step` is the check as the pipe
   * has it, with any notes around it.
   */
  readonly schedule: (step: Check, value: unknown, at: Place, job: Job, start?: number) => void;
}
