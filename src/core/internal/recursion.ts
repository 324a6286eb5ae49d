import { innerMap } from './inner-map.js';
import type { Check, Described, Share } from './node.js';

export const DEFAULT_MAX_DEPTH = 1000;

/** How many objects a check visits before it looks out for repeats. */
const UNWATCHED_VISITS = 200;

/** How often a check goes on after running out of stack. Getters can make a value that never ends. */
const MOST_RESUMES = 20;

const enum State {
  Open,
  /** Open, and met again through a cycle, so that other answers now rest on this one. */
  Assumed,
  Passed,
  Failed,
  /** It passed by assuming an object good that was not. */
  Revoked,
}

/** One check of one object, with all that it takes to run it again. */
interface Visit {
  state: State;
  readonly check: Check;
  readonly value: unknown;
  readonly levelsLeft: number;
  /** The visit that waits for this one. */
  readonly outer: Visit | undefined;
  /** How many visits had passed when it began. */
  readonly mark: number;
}

/** For each check, something about each object. */
type Table<T> = Map<unknown, Map<unknown, T>>;

/** What a recursive check has learnt of a value. Inside a loop, the next check goes on with it. */
interface Memory {
  /** Until the next one that is noted in `samples`. */
  visitsLeft: number;
  gap: number;
  samples?: Table<true>;
  /** From the second attempt on. */
  visits?: Table<Visit>;
  /** The innermost visit that has no answer yet. */
  open?: Visit | undefined;
  metCycle?: true;
  readonly passed: Visit[];
}

const newMemory = (): Memory => ({ visitsLeft: UNWATCHED_VISITS, gap: 0, passed: [] });

/** The memory of each owner of several loops, such as a conversion, between two of them. */
const memories = /* @__PURE__ */ new WeakMap<object, Memory>();

// The state of the outermost recursive check, or of the loop around it.
let memory = /* @__PURE__ */ newMemory();
let running = false;
let sharing = false;
let stopped = false;
let levelsLeft = 0;

/** Goes up each time a check ends too deep, which lets `not` tell "too deep" from "no". */
export let overflows = 0;

/**
 * Engines have no error type of their own for this: V8 and WebKit use `RangeError`. No pattern may
 * be used here, since V8 aborts when it has to compile one at the end of the stack.
 */
export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>;
  return (
    (name === 'RangeError' || name === 'InternalError') &&
    typeof message === 'string' &&
    (message.startsWith('Maximum call stack') || message.startsWith('too much recursion'))
  );
}

const isReference = (value: unknown): boolean =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

/**
 * The check for one level of a recursive value.
 *
 * The first attempt remembers no answers. When it meets an object twice or goes too deep, the
 * check starts again and remembers each object's answer, which keeps it linear.
 */
export function levelOf(resolve: () => Check, maxDepth: number, cycles: boolean): Check {
  const level: Check = (value) => {
    if (!running) return start(level, value, maxDepth);
    if (stopped) return false;
    const check = resolve();
    const outer = levelsLeft;
    levelsLeft = Math.min(outer, maxDepth) - 1;
    try {
      // A primitive inside the last allowed level is no further level.
      if (!isReference(value)) stopped = levelsLeft < -1;
      else if (memory.visits) return visitOnce(value, check, check, cycles);
      else stopped = levelsLeft < 0 || (--memory.visitsLeft < 0 && isRepeat(value, check));
      return !stopped && !!check(value);
    } finally {
      levelsLeft = outer;
    }
  };
  return level;
}

/**
 * For one container: makes the recursive checks that its loop starts share what they remember.
 * Otherwise each item that points back at the container would go through all the others again.
 */
export function sharingVisits(): Share {
  const container: Share = (loop) => (value) => {
    if (!running) return shareLoop(loop, value);
    // The way back to a container need not lead through a `lazy`, so it is remembered too.
    return memory.metCycle && isReference(value)
      ? visitOnce(value, loop, container, true)
      : loop(value);
  };
  return container;
}

// A closure in the container's own check would cost an allocation at every level.
const shareLoop = (loop: Check, value: unknown): boolean => whileSharing(() => loop(value));

/** Keeps what each recursive check inside `run` remembers for the next, and for its `owner`. */
export function whileSharing<T>(run: () => T, owner?: object): T {
  if (running || sharing) return run();
  sharing = true;
  if (owner) memory = memories.get(owner) ?? memory;
  try {
    return run();
  } finally {
    sharing = false;
    if (owner) memories.set(owner, memory);
    memory = newMemory();
  }
}

/** A compiled guard shares its node with the plain one, and a check may pass through both. */
const rowOf = <T>(table: Table<T>, owner: Described | Share): Map<unknown, T> =>
  innerMap(table, '~node' in owner ? owner['~node'] : owner);

/**
 * Notes one visit in 32 or so. At most 64 visits for each object can go by before one is noted
 * twice, and the gaps vary so that no regular layout slips through them.
 */
function isRepeat(value: unknown, check: Check): boolean {
  memory.visitsLeft = memory.gap = (memory.gap * 5 + 1) % 64;
  const noted = rowOf((memory.samples ??= new Map<unknown, never>()), check);
  const isNoted = noted.has(value);
  noted.set(value, true);
  return isNoted;
}

/** Checks an object, unless the `owner` of the check has met it before. */
function visitOnce(value: unknown, check: Check, owner: Check | Share, cycles: boolean): boolean {
  const row = rowOf(memory.visits!, owner);
  let visit = row.get(value);
  if (visit && visit.state !== State.Revoked) return recall(visit, cycles);
  stopped ||= levelsLeft < 0;
  if (stopped) return false;
  const { open: outer, passed } = memory;
  visit = { state: State.Open, check, value, levelsLeft, outer, mark: passed.length };
  memory.open = visit;
  row.set(value, visit);
  try {
    return close(visit, !!check(value));
  } catch (error) {
    // A visit that ran out of stack stays open, for `start` to finish.
    if (!isStackOverflow(error)) close(visit, false);
    throw error;
  }
}

function close(visit: Visit, ok: boolean): boolean {
  // A user's function has caught an overflow, so that visits inside this one have no answer.
  stopped ||= memory.open !== visit;
  if (ok) memory.passed.push(visit);
  else if (visit.state === State.Assumed)
    for (const other of memory.passed.splice(visit.mark)) other.state = State.Revoked;
  visit.state = ok ? State.Passed : State.Failed;
  memory.open = visit.outer;
  return ok;
}

/** The answer for an object that has been met before. */
function recall(visit: Visit, cycles: boolean): boolean {
  if (visit.state === State.Passed) return true;
  if (visit.state === State.Failed) return false;
  visit.state = State.Assumed;
  memory.metCycle = true;
  return cycles;
}

/**
 * Runs the visits that ran out of stack again, innermost first, so that each finds the answer that
 * it waited for. How deep a check goes then does not depend on the size of the engine's frames.
 */
function finishOpenVisits(): void {
  while (memory.open && !stopped) {
    const visit = memory.open;
    levelsLeft = visit.levelsLeft;
    close(visit, !!visit.check(visit.value));
  }
}

function start(level: Check, value: unknown, maxDepth: number): boolean {
  let isAnswered = false;
  running = true;
  try {
    for (let resumes = 0; ; resumes++) {
      stopped = false;
      try {
        finishOpenVisits();
        levelsLeft = maxDepth;
        const ok = level(value);
        isAnswered = !stopped;
        if (isAnswered) return ok;
      } catch (error) {
        // After a stop, a user's predicate may throw over an answer that was never final.
        if (!stopped && !isStackOverflow(error)) throw error;
      }
      if (memory.visits && (stopped || resumes > MOST_RESUMES)) {
        overflows++;
        return false;
      }
      memory.visits ??= new Map();
    }
  } finally {
    running = false;
    // A check that was cut short has recorded failures that are none.
    if (!sharing || !isAnswered) memory = newMemory();
  }
}
