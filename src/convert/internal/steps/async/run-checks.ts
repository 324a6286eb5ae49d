// Checks start in a fixed order and their faults are read in that order, so timing changes nothing.
import type { Fault } from '../../../../inspect/explain/internal/fault.js';
import type { Pending, Signal } from './pending.js';

interface Controller {
  readonly signal: Signal;
  abort(reason: unknown): void;
}

declare const AbortController: new () => Controller;

const MOST_AT_ONCE = 16;

/** A check or a group, and what has become of it. */
interface Task {
  readonly pending: Pending;
  /** What it lies in. A shared object's checks are reported where they were first met. */
  readonly outer: Task | undefined;
  readonly inner: Task[];
  /** One after the last round that it has to wait for. */
  round: number;
  /** The faults of all that is inside it, once its turn has come. */
  earlier: readonly Fault[];
  faults: readonly Fault[];
}

/** The tasks of each round, in the order of the value. Most conversions have only one round. */
function roundsOf(list: readonly Pending[]): Task[][] {
  const rounds: Task[][] = [];
  const tasks = new Map<Pending, Task>();
  function add(pending: Pending, outer?: Task): Task {
    const task: Task = { pending, outer, inner: [], round: 0, earlier: [], faults: [] };
    tasks.set(pending, task);
    for (const part of pending.inner) {
      const inner = tasks.get(part) ?? add(part, task);
      task.inner.push(inner);
      task.round = Math.max(task.round, inner.round + (part.ask ? 1 : 0));
    }
    (rounds[task.round] ??= []).push(task);
    return task;
  }
  add({ inner: list });
  return rounds;
}

/** A check's fault as the steps around it would have left it, had it been known at once. */
function reported(fault: Fault, task: Task): Fault {
  for (let { outer } = task; outer; outer = outer.outer)
    fault = outer.pending.change?.(fault) ?? fault;
  return fault;
}

/** The first `room` faults of the checks. An abort or a rejection ends the waiting at once. */
export async function runChecks(
  list: readonly Pending[],
  room: number,
  signal?: Signal,
): Promise<Fault[]> {
  const rounds = roundsOf(list);
  // Each check has a signal of its own, so that listeners do not pile up on the caller's.
  const running = new Set<Controller>();
  let found = 0;
  let isStopped = false;
  let reject!: (reason: unknown) => void;
  const stopped = new Promise<never>((_, fail) => (reject = fail));

  function stop(reason: unknown): void {
    isStopped = true;
    reject(reason);
    for (const controller of running) controller.abort(reason);
  }

  const onAbort = (): void => stop(signal?.reason);

  /** Takes one task after another from a queue that other workers take from too. */
  async function work(queue: Iterable<Task>): Promise<void> {
    for (const task of queue) {
      if (signal?.aborted) onAbort();
      if (isStopped || found >= room) return;
      const { ask, ignores } = task.pending;
      task.earlier = [
        ...new Set(task.inner.flatMap(({ earlier, faults }) => earlier.concat(faults))),
      ];
      if (!ask || task.earlier.some((fault) => !ignores?.(fault))) continue;
      const controller = new AbortController();
      running.add(controller);
      try {
        task.faults = await ask(controller.signal);
      } catch (error) {
        stop(error);
      }
      running.delete(controller);
      found += task.faults.length;
    }
  }

  signal?.addEventListener?.('abort', onAbort);
  try {
    for (const round of rounds) {
      const queue = round.values();
      const workers = round.slice(0, MOST_AT_ONCE).map(() => work(queue));
      await Promise.race([stopped, Promise.all(workers)]);
    }
  } finally {
    signal?.removeEventListener?.('abort', onAbort);
  }
  return rounds
    .flat()
    .flatMap((task) => task.faults.map((fault) => ({ fault, task })))
    .slice(0, room)
    .map(({ fault, task }) => reported(fault, task));
}
